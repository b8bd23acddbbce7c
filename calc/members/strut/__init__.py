"""A solid bar in compression belongs here, such as a column's shaft: its candidate sections, rules and stiffeners.

Start at ``search.ShaftSearch`` and ``sized.finish_shaft``.
"""
