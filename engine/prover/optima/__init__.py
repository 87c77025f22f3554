"""From a finished survey to the global optima, and how they lie to the final bracket."""
