"""Marks the files that a whole class has handed in. Start reading at `marker.py`."""
