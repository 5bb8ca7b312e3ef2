"""The mouse tools of the section editor."""
