"""These parts of the form say where to search, by which method, and for which goal."""
