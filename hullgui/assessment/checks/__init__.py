"""The hull girder checks of a class rule: UR S11, UR S11A or the Common Structural Rules."""
