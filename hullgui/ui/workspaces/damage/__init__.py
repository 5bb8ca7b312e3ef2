"""The Damage workspace."""
