"""The loads' response to regular waves."""
