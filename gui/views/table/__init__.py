"""Shows the table of cuts."""
