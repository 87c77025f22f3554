"""Holds the dialogs and the side windows."""
