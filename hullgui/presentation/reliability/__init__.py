"""Reliability studies, as they are shown."""
