"""The shared reader and writer of tables: cells from any file, headings, columns, and the account."""
