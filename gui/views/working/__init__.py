"""Shows the working of an iteration, typeset as it is written by hand."""
