"""The cap of a column."""
