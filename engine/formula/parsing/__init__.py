"""Reads mathematics: it turns the text of one expression into its syntax tree."""
