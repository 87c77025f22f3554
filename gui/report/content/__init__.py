"""These modules word a report as blocks, on a worker thread."""
