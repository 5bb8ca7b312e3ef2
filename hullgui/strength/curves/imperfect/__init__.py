"""Load-shortening curves computed from residual stress, plate deflection and stiffener bow."""
