"""The section drawn to scale, with layers and mouse tools."""
