"""These modules decide what the headings and the cells of a set mean."""
