"""The Section workspace."""
