"""Published closed forms for a panel's and a girder's strength, and interaction equations."""
