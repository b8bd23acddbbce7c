"""The tables of a design file belong here, with their keys, units and limits. Nothing here sizes anything.

The units are those of the file: mm, kN, kN·m and MPa. A key's docstring is its entry in the manual and the form.
"""
