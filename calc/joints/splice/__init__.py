"""Site splices belong here: those of a solid shaft, of two branches and of a girder.

They cut it into dispatch marks.
"""
