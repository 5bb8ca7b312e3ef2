"""Damages and studies of accidents, as they are shown."""
