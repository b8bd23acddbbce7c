"""Welds and bolts belong here, with their sizes and rules. They do not know what they join."""
