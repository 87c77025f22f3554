"""Works out any iteration as it is done by hand. Start reading at `iteration.py`."""
