"""This package builds, prints and calculates the formulas of a spreadsheet."""
