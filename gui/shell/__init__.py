"""Holds the application and its main window, which wires the other packages together."""
