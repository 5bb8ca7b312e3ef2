"""The page of the nonlinear shell model."""
