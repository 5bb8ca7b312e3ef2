"""Internal: what changes with a rule's edition, as formulas on plain numbers. One module a rule."""
