"""The scheme of a simply supported span and the diagrams of its forces, for the report."""

import math

import numpy as np

from stanchion.calc.core.diagrams import Action, BarDiagrams, Envelope, Held
from stanchion.calc.members.beam.span import Span
from stanchion.calc.members.greatest_forces import GreatestForces
from stanchion.calc.wording import Text, text

_STEPS = 48


def span_diagrams(
    span: Span, greatest: GreatestForces, splices: tuple[float, ...] = (), title: Text | None = None
) -> tuple[BarDiagrams]:
    """``span`` holds the design loads with the own weight, and ``greatest`` gives the range of the axial force."""
    length, q = span.length, float(span.q)
    at, forces = np.reshape(span.points, (-1, 2)).T
    # Each place stands twice: just before any force that acts there, and just after it.
    places = np.repeat(np.unique([*np.linspace(0, length, _STEPS + 1), *at, *splices, float(span.peak)]), 2)
    after = np.tile((False, True), len(places) // 2)[:, None]
    passed = np.where(after, places[:, None] >= at, places[:, None] > at) @ forces
    M, Q = span.moment(places), float(span.reactions[0]) - q * places - passed
    envelopes = (
        Envelope("M", places, M, M),
        Envelope("Q", places, Q, Q),
        Envelope("N", np.array([0.0, length]), np.full(2, greatest.N_max), np.full(2, greatest.N_min)),
    )
    actions = [Action("across", None, -q, -q), Action("along", length, greatest.N_min, greatest.N_max)]
    actions += (Action("across", x, -force, -force) for x, force in span.points)
    diagrams = BarDiagrams(
        title or text("loads.figure.span"),
        length,
        upright=False,
        supports=(Held(0.0, math.inf, along=True), Held(length, math.inf)),
        actions=tuple(each for each in actions if each.low or each.high),
        envelopes=tuple(each for each in envelopes if not each.is_zero),
        splices=splices,
    )
    return (diagrams,)
