"""The base of a column belongs here: its plate, stiffeners, anchors and shear key, and what it asks of the foundation.

Start at ``sizing.size_base``. ``layouts`` holds the types of base, and ``methods`` the design method of each code.
"""
