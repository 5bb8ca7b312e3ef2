"""Internal: the shell model of a section, intact or damaged, as a check on progressive collapse."""
