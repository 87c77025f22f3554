"""The reader of mathematics: from the tokens of one expression to its syntax tree."""
