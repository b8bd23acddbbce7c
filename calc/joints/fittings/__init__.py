"""Seats, brackets, gussets and holes along the shaft."""
