"""A drawing or a scan behind the editor, to draw the section over. It is never part of the project."""
