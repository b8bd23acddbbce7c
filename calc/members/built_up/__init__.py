"""Columns of two branches, battened or laced: the shaft, its cap, its base and its splices."""
