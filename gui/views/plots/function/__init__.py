"""Shows the function's plot, and lets the user point at it and drag it."""
