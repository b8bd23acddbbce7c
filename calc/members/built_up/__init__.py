"""A strut of two branches belongs here: the branches, their battens or lacing, and their diaphragms.

Start at ``search.BranchSearch`` and ``sized.finish_branches``. Its cap, base and splices are in ``joints``.
"""
