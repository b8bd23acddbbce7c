"""What is fitted along a shaft belongs here: seats, brackets, gussets, groups of holes, and lifting holes or lugs.

Start at ``sizing.py``. ``wall.py`` checks the face of the shaft that a fitting is welded to.
"""
