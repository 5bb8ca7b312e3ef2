"""What a damage leaves of a section: drawn afresh, or cut out of the intact elements as the rules do."""
