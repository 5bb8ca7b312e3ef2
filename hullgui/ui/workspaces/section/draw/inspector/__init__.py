"""The forms that show and change what is selected."""
