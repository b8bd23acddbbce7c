"""The plates that are welded to a column for the braces, struts and beams that are bolted to it."""
