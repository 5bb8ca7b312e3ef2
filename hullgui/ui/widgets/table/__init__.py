"""The one editable table, which behaves like a spreadsheet."""
