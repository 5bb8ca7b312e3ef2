"""One folder for each tab of the window, and in it one module or folder for each page."""
