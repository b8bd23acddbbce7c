"""The depths that a floor leaves its beams and its girders, and that their joints need."""

from dataclasses import replace

import numpy as np

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Rule, record_all
from stanchion.calc.design.platform import Platform
from stanchion.calc.joints.beam_end.ribbed import RibBolts
from stanchion.calc.members.beam.ribs import PROJECTION
from stanchion.calc.members.beam.rolled import rolled_candidates
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.platform.deck import SizedDeck
from stanchion.calc.structures.platform.floor import SHORTEST_COLUMN, UNDER_BEAM, USUAL_FLANGE, bolts_of_row
from stanchion.calc.structures.platform.layout import Layout
from stanchion.calc.wording import text

_UNDER_AXIS_BEAM = 20.0  # from a beam on an axis down to the column's diaphragm, at most
_SHALLOWEST_GIRDER = 150.0


def deepest_girder(layout: Layout, deck: SizedDeck, beam: Section) -> float:
    """The greatest depth that the given limits and the room for a column leave to the girders."""
    platform = layout.platform
    above = deck.thickness + beam.h * (platform.beam_joint == "top")
    floor = min(platform.depth_max or np.inf, platform.level - platform.base_level - SHORTEST_COLUMN)
    return float(min(floor - above, platform.girder.h_max or np.inf))


def least_girder_depth(basis: Basis, layout: Layout, deck: SizedDeck, beam: Section, width: float) -> float:
    """A first guess of the least depth of the girders under this width of floor."""
    return depth_for_joints(layout, beam.h, beam.h, bolts_of_row(basis, layout, deck, width, 0.0), 0.0)


def depth_for_joints(layout: Layout, beam: float, axis_beam: float, bolts: RibBolts, force: float) -> float:
    """A girder holds the deck beams within its depth, and on seats its bolts lie under the beam on the axis."""
    level = layout.platform.beam_joint == "level"
    depths = [_SHALLOWEST_GIRDER, 1.5 * bolts.rows * bolts.pitch, (beam + USUAL_FLANGE + UNDER_BEAM) * level]
    if layout.on_seats:
        depths.append(axis_beam - beam * (not level) + under_axis_beam(bolts, force) - PROJECTION)
    return float(max(depths))


def under_axis_beam(bolts: RibBolts, force: float) -> float:
    """The height from a seat up to the beam on the axis, whose force sets the thickness of the diaphragm under it."""
    return bolts.reach + _UNDER_AXIS_BEAM + max(10.0, 1.25 * force / 20e3)


def deepest_beam(basis: Basis, layout: Layout, deck: SizedDeck) -> float:
    """The greatest depth of a deck beam that leaves the girders their least depth within the floor's."""
    platform = layout.platform
    floor = min(platform.depth_max or np.inf, platform.level - platform.base_level - SHORTEST_COLUMN) - deck.thickness
    if platform.beam_joint == "top":
        return float(floor - _SHALLOWEST_GIRDER)
    bolts = bolts_of_row(basis, layout, deck, max(map(layout.row_width, range(len(layout.ys)))), 0.0)
    deeper = depth_for_joints(layout, 1000.0, 1000.0, bolts, 0.0) - 1000.0
    return float(min(floor, platform.girder.h or np.inf, _deepest_asked(platform)) - deeper)


def _deepest_asked(platform: Platform) -> float:
    named = platform.girder.name and rolled_candidates(platform.girder).h.max()
    return float(named or platform.girder.h_max or np.inf)


def blocked_by(member: SizedBeam, rules: list[Rule]) -> SizedBeam:
    """Adds those of the floor's rules that a member fails to its checks, each with the advice of the same name."""
    failed = [check for check in record_all(rules) if not check.ok]
    span = member.span
    if not failed or any(check.id == failed[0].id for check in span.checks):
        return member
    advice = tuple(text(check.id.replace(".", ".advice.")) for check in failed)
    return replace(member, span=replace(span, checks=(*span.checks, *failed), advice=(*advice, *span.advice)))
