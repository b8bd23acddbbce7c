"""How a column is held and loaded in each plane, with the envelopes of its forces, for the report."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.diagrams import NOISE, Action, ActionKind, BarDiagrams, Envelope, ForceKind, Held
from stanchion.calc.core.formula import Values
from stanchion.calc.joints.cap.loads import cap_eccentricity
from stanchion.calc.joints.fittings.loads import fitting_loads
from stanchion.calc.joints.fittings.sized import FittingsAsked
from stanchion.calc.members.forces import Applied, Diagrams, Statics
from stanchion.calc.sections.section import Section
from stanchion.calc.sections.sides import PLANE_SIDES
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.statics.holding import NAMED_MU, Holding, snapped
from stanchion.calc.structures.column.statics.loads import LoadSet
from stanchion.calc.wording import Text, text


def column_diagrams(
    scheme: ColumnScheme, section: Section, statics: Statics, splices: Sequence[float]
) -> tuple[BarDiagrams, ...]:
    """One figure for each plane, or one for both if nothing tells them apart. The first has all that is axial."""
    assert statics.diagrams
    fittings = fitting_loads(scheme.fitted.fittings, section)
    apart = _with_fittings_apart(scheme, section, statics, fittings) if fittings else None
    planes, given_mu = [], {axis: _unusual_mu(scheme.holding(axis)) for axis in AXES}
    for axis in AXES:
        supports = (
            Held(each.level, each.sway, each.turning, each.level == 0) for each in scheme.holding(axis).restraints
        )
        actions = _actions(scheme, section, statics, fittings, axis)
        plane = BarDiagrams(
            _title(axis, given_mu[axis]),
            scheme.height,
            upright=True,
            supports=tuple(each for each in supports if each.across or each.turning),
            actions=tuple(each for each in actions if each.kind != "along" or axis == "major"),
            envelopes=(),
            splices=tuple(splices),
            sides=PLANE_SIDES[axis],
        )
        forces: dict[ForceKind, str] = {"N": "N"} if axis == "major" else {}
        forces |= {"M": f"M_{axis}", "Q": f"Q_{axis}"}
        envelopes = (
            _envelope(kind, statics.diagrams.levels, _rows(statics.diagrams, apart, fittings, name), plane.stations)
            for kind, name in forces.items()
        )
        planes.append(replace(plane, envelopes=tuple(each for each in envelopes if not each.is_zero)))
    major, minor = planes
    bent = any(each.kind != "N" for plane in planes for each in plane.envelopes)
    across = tuple(each for each in major.actions if each.kind != "along")
    if not bent and (major.supports, across, given_mu["major"]) == (minor.supports, minor.actions, given_mu["minor"]):
        return (replace(major, title=_title("both", given_mu["major"]), sides=("", "")),)
    return major, minor


def _unusual_mu(holding: Holding) -> float | None:
    """Returns a given μ that the supports on the scheme do not explain."""
    usual = holding.held_at_ends_only and holding.given_mu == NAMED_MU.get(holding.ends)
    return None if usual else holding.given_mu


def _title(planes: str, mu: float | None) -> Text:
    title = text(f"loads.figure.{planes}")
    return text("loads.figure.given_mu", plane=title, mu=mu) if mu else title


def _with_fittings_apart(
    scheme: ColumnScheme, section: Section, statics: Statics, fittings: Sequence[Applied]
) -> Diagrams | None:
    """The forces of the combinations without the fittings, and after them those of each fitting alone.

    The checks keep only the worse sense of what the fittings add, but a diagram has to show both.
    """
    loads, count = scheme.loads, len(fittings)
    own = np.eye(count) * scheme.basis.conditions.gamma_n
    factors = np.block(
        [[loads.design, np.zeros((len(loads.names), count))], [np.zeros((count, len(loads.sources))), own]]
    )
    sources = (*loads.sources, *(LoadSet(at_levels=(each,)) for each in fittings))
    loads = replace(loads, names=loads.names + ("",) * count, sources=sources, design=factors, service=factors)
    springs = statics.major.base_spring, statics.minor.base_spring
    return ColumnAnalysis(replace(scheme, loads=loads, fitted=FittingsAsked()), section, springs).sample.diagrams


def _rows(diagrams: Diagrams, apart: Diagrams | None, fittings: Sequence[Applied], name: str) -> Values:
    """Returns one force along the shaft, with a row for each combination and each extreme of the fittings' loads."""
    rows = np.reshape(getattr(diagrams.forces, name), (-1, len(diagrams.levels)))
    if apart is None or name == "N":
        return rows
    bare, own = np.split(np.reshape(getattr(apart.forces, name), (-1, len(apart.levels))), [-len(fittings)])
    other = -own * np.array([[each.reversible] for each in fittings])
    high, low = np.maximum(own, other).sum(axis=0), np.minimum(own, other).sum(axis=0)
    return np.vstack([rows, bare + high, bare + low])


def _envelope(kind: ForceKind, levels: Values, rows: Values, stations: Sequence[float]) -> Envelope:
    """Returns the extremes of the rows. A force may jump only at a station; elsewhere both sides take the worse."""
    high, low = rows.max(axis=0), rows.min(axis=0)
    for first in np.flatnonzero(~np.isin(levels[1:-1:2], stations)) * 2 + 1:
        for values in (high, low):
            values[first : first + 2] = max(values[first : first + 2], key=abs)
    return Envelope(kind, levels, high, low)


def _actions(
    scheme: ColumnScheme, section: Section, statics: Statics, fittings: Sequence[Applied], axis: Axis
) -> Iterator[Action]:
    """Yields the loads to draw in one plane. A moment or shear that is given for the shaft is not among them."""
    height, loads, holding = scheme.height, scheme.loads, scheme.holding(axis)
    names: dict[ActionKind, str] = {"along": "N", "across": f"Q_{axis}", "moment": f"M_{axis}"}
    sizes: dict[tuple[ActionKind, float | None], Values] = defaultdict(lambda: np.zeros(len(loads.names)))
    for factors, source in zip(loads.design.T, loads.sources, strict=True):
        sizes["along", None] += factors * source.w_axial
        sizes["across", None] += factors * source.plane(axis).spread
        for load in source.at_levels:
            for kind, name in names.items():
                sizes[kind, snapped(load.level, height)] += factors * getattr(load, name)
    # What the cap brings is known in full; on a held top it may be a reaction instead.
    is_load = {"along": True, "across": not any(each.sway for each in holding.restraints if each.level == height)}
    is_load["moment"] = not holding.top_fixed
    sizes |= {(kind, height): getattr(statics.top, name) for kind, name in names.items() if is_load[kind]}
    on_cap = np.ravel(statics.top.N)
    arms = (cap_eccentricity(scheme.cap, section, lifted)[AXES.index(axis)] for lifted in (True, False))
    moments = np.ravel(sizes["moment", height])
    sizes["moment", height] = np.resize(moments, len(on_cap)) + on_cap * np.where(on_cap < 0, *arms)
    ranges = {key: np.array([np.min(values), np.max(values)]) for key, values in sizes.items()}
    for fitting in fittings:
        for kind, name in names.items():
            size = float(np.ravel(getattr(fitting, name))[0]) * scheme.basis.conditions.gamma_n
            key = kind, snapped(fitting.level, height)
            ranges[key] = ranges.get(key, 0.0) + np.sort([size, -size * fitting.reversible])
    for (kind, at), (low, high) in ranges.items():
        if max(high, -low) > (0 if at is None else NOISE["M" if kind == "moment" else "N"]):
            yield Action(kind, at, float(low), float(high))
