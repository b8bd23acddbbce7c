"""Columns: their basis of design, and the search for shaft, cap and base together."""
