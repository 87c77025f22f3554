"""These modules open, save, recover and export files."""
