"""The ship as a whole, ready to draw: her profile, sections, compartments and loading."""
