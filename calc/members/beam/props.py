"""Temporary props under a beam: where they may stand, what they take, and the web that bears on them."""

from collections.abc import Iterator

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, sqrt
from stanchion.calc.members.beam.bar import LoadedBeam
from stanchion.calc.members.beam.span import Span

Places = tuple[float, ...]
"""Places along the span, such as those of props or stiffeners, from the left support."""

HEAD = 200.0  # the length of bottom flange that a prop bears on
_OVER_A_PROP = 1.25  # the middle reaction of two equal spans over that of simple ones


def under_stiffeners(bar: LoadedBeam, even: Places) -> Places:
    """The stiffeners that are nearest to these places, and their mirror images."""
    length = bar.duty.length
    nearest = [min(bar.stiffeners, key=lambda x: abs(x - at)) for at in even if at < length / 2 + 1]
    return tuple(x for x in bar.stiffeners if any(min(abs(x - at), abs(length - x - at)) < 1 for at in nearest))


def between(loads: Span, props: Places, x: Values) -> Values:
    """The moment at ``x`` in simple spans from prop to prop."""
    edges = np.array([0, *props, loads.length])
    index = np.clip(np.searchsorted(edges, x) - 1, 0, len(props))
    start, end = edges[index], edges[index + 1]
    left, right = loads.moment(start), loads.moment(end)
    return loads.moment(x) - left - (right - left) * (x - start) / (end - start)


def greatest_moment(loads: Span, props: Places) -> Values:
    """The greatest moment: in simple spans between the props, or in the continuous beam over one of them."""
    edges, at = np.array([0, *props, loads.length]), np.array(props)
    x = np.r_[(edges[:-1] + edges[1:]) / 2, [place for place, _ in loads.points]]
    unit = np.minimum.outer(at, at) * (loads.length - np.maximum.outer(at, at)) / loads.length
    hogging = loads.on_props(props) @ unit - loads.moment(at)
    return np.maximum(*(np.max(each, axis=-1, keepdims=True) for each in (between(loads, props, x), hogging)))


def prop_force(loads: Span, props: Places) -> Values:
    """The greatest force on one prop: that of the continuous beam, and at least 1.25 times that of simple spans."""
    edges = np.array([0, *props, loads.length])
    simple = -np.diff(np.diff(loads.moment(edges)) / np.diff(edges))
    return np.max(np.maximum(_OVER_A_PROP * simple, loads.on_props(props)), axis=-1, keepdims=True)


def web_rules(bar: LoadedBeam, force: Term) -> Iterator[Rule]:
    """Checks a rolled beam's bare web over a prop. It buckles as a pinned strut, as wide as the length that bears."""
    basis, Ry = bar.duty.basis, bar.web.Ry
    spread = let("l_ef", given("b", HEAD, "mm") + 2 * (bar.tf + given("r", bar.section.r, "mm")), "mm", "(48)")
    local = let("sigma_loc", force / (spread * bar.tw), "MPa", "(47)")
    phi = basis.code.phi(let("lambda_bar", bar.h_ef * sqrt(12) / bar.tw * sqrt(Ry / basis.E)), Ry, "b")
    yield Rule("beam.prop.local", "8.2.2", local, Ry * basis.gamma_c)
    yield Rule("beam.prop.buckling", "8.5.17", let("sigma", local / phi, "MPa"), Ry * basis.gamma_c)
