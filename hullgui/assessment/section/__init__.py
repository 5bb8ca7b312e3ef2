"""The analysis of one cross-section, intact or damaged."""
