"""Internal: edits of a project as pure functions, and the geometry of picking and snapping."""
