"""The compiled part of the shell solver: one explicit step, on sixteen elements at a time."""
