"""Lists the file suffixes of problem sets, which the window needs before any reader has loaded."""

SET_SUFFIX = ".goldenset"
SET_SUFFIXES = (SET_SUFFIX, ".csv", ".tsv", ".txt", ".xlsx")
