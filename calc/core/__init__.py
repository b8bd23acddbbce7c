"""The terms that all of ``calc`` is written in belong here: formulas, checks, requirements, searches and sketches.

Nothing here knows about steel.
"""
