"""Reading a table of loads and the diagrams of a bar."""

import numpy as np


def lines_of(table, key, group=None):
    """The lines with this name under ``loads.``, in the whole table or in one of its groups."""
    groups = table.groups if group is None else [table.groups[group]]
    return [line for each in groups for line in each.lines if line.name.key == f"loads.{key}"]


def line_of(table, key, group=None):
    (line,) = lines_of(table, key, group)
    return line


def envelope_of(bar, kind):
    return next(each for each in bar.envelopes if each.kind == kind)


def at_place(envelope, place):
    """The greatest values and then the least ones at a place, each just before it and just after it."""
    there = np.abs(envelope.places - place) < 1e-6
    return envelope.high[there].tolist(), envelope.low[there].tolist()
