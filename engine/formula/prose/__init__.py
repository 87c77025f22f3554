"""The reader of prose: which words are not mathematics, and what they say about it."""
