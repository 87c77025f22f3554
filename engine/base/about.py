"""States the product's name and version, once for the window, wheel and bundle."""

NAME = "Golden Cut"
COMMAND = "goldencut"
VERSION = "1.2.0"
