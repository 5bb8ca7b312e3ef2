"""The main window: gallery, menus, files and status."""
