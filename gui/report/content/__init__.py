"""These modules write a report's content as blocks, on a worker thread."""
