"""The ship in still water: her hull, her weights, her flooding and how she floats."""
