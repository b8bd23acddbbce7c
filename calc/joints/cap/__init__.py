"""The cap of a column belongs here: its plate and bolts, and the ribs or seats that take the beams' reactions.

Start at ``sizing.size_cap``, or at ``bridging.size_bridging_cap`` for a column of two branches.
"""
