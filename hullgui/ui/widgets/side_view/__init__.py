"""The ship from the side: her sections, compartments and waterline, a hole to drag, a curve along her."""
