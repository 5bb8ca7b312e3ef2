"""From a midship section to a whole ship: her lines, further sections, compartments and loading."""
