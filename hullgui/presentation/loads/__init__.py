"""Loads, rule checks and the verdict, as they are shown."""
