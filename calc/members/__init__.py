"""Bars, each sized for its duty: the forces along it, its lengths and its restraints. None knows its structure."""
