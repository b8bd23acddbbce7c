"""The design codes belong here, one folder each, with the basis of a design: code, steel, stock, welding and factors.

A member is handed a ``DesignCode`` and asks it for whatever the codes differ in. A code knows no type of member.
"""
