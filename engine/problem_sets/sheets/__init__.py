"""Text files and workbooks are read here into a header and rows of cells."""
