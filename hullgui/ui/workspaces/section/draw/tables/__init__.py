"""The members as spreadsheets."""
