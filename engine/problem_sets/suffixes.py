"""The window needs the endings of problem sets' files before any reader has loaded."""

SET_SUFFIX = ".goldenset"
SET_SUFFIXES = (SET_SUFFIX, ".csv", ".tsv", ".txt", ".xlsx")
