"""What a report says, as blocks. A worker thread makes them."""
