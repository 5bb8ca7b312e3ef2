"""The tour, the lessons and the manual."""
