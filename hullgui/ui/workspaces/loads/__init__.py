"""The Loads workspace."""
