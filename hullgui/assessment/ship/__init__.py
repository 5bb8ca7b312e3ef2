"""The analysis of the ship: her loads against her strength."""
