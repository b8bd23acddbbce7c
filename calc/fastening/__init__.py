"""Welds and bolts, with no knowledge of what they join."""
