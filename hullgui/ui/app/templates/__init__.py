"""Making a section from a template."""
