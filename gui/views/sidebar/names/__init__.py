"""These rows give values to the names that the formula uses."""
