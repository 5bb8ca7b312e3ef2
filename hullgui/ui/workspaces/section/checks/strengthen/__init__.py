"""The dialog that finds and applies the least added steel."""
