"""The Ship workspace: her sections along the length, hull, compartments and loading."""
