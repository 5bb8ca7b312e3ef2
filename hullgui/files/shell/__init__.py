"""Writes the shell model for other programs: VTU for ParaView, and an input deck for CalculiX."""
