"""The writers set a report's blocks as a PDF or a Word document."""
