"""The shell model's results as words, JSON, charts and pictures."""
