"""The parts of the shared table reader: workbooks, headings, column mapping, questions and the account."""
