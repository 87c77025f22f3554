"""The reader of programs: how a language opens a function, and how it calls a minimiser."""
