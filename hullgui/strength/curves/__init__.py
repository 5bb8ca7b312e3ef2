"""Load-shortening curves: the rules' own, and those computed from imperfections."""
