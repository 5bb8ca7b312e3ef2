"""Linear strip theory, after Salvesen, Tuck and Faltinsen (1970)."""
