"""Presents one problem on the whole screen, or a problem set as a lecture."""
