"""The application around the workspaces: its window, document, workers, theme and help."""
