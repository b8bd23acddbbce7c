"""The base of a column."""
