"""How others must hold a column for its checks to be true: each restraint with its level, plane, kind and force."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.requirement import Requirement, required
from stanchion.calc.design.fields import KNM
from stanchion.calc.joints.cap.loads import least_top_moment
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.restraint import LoadedRestraint
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections.pair import Pair
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.column.analysis import ColumnAnalysis
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.column.sized import SizedColumn
from stanchion.calc.structures.column.statics.bar import Restraint
from stanchion.calc.structures.column.statics.holding import Holding, snapped
from stanchion.calc.wording import Text, text

_ROUNDING = 1.01  # a μ of 0.7 stands for 0.699, and a spring's is read to about this
_MOST_SPANS = 12  # ten give the least μ that can be asked for
# This share of the force in the compressed flange holds it against twist (EN 1993-1-1, 6.3.5.2), under every code.
_AGAINST_TWIST = 0.025


def with_restraints(sized: SizedColumn) -> SizedColumn:
    """Returns the column with its restraints, and with sentences that ask for them in the shaft's requirements."""
    restraints: list[LoadedRestraint] = []
    lengths: list[Text] = []
    for axis in AXES:
        own_mu, added = _for_given_mu(sized.scheme, sized.shaft.section, axis)
        restraints += _in_plane(sized, axis, added)
        lengths += [_shorter_length(sized, axis, own_mu, added)] if added else []
    return _with_requirements(replace(sized, restraints=tuple(restraints)), restraints, lengths)


def with_base_restraints(sized: SizedColumn) -> SizedColumn:
    """Adds the restraints of the foundation only, for a column that the job's own members hold."""
    return _with_requirements(
        sized, [each for axis in AXES for each in _in_plane(sized, axis, ()) if each.level == 0], []
    )


def _with_requirements(
    sized: SizedColumn, restraints: Sequence[LoadedRestraint], lengths: Sequence[Text]
) -> SizedColumn:
    sentences = [*_sentences(sized, restraints), *lengths]
    needs: tuple[Requirement, ...] = (*required("restraint", *sentences), *sized.shaft.requirements)
    return replace(sized, shaft=replace(sized.shaft, requirements=needs))


def _for_given_mu(scheme: ColumnScheme, section: Section, axis: Axis) -> tuple[float, tuple[Restraint, ...]]:
    """Returns the μ of the stated supports and, if the given μ is less, the fewest further supports that would give
    it."""
    holding, height = scheme.holding(axis), scheme.height
    if not holding.given_mu:
        return 0.0, ()

    def mu_with(added: Sequence[Restraint]) -> float:
        held = scheme.held(replace(_also_held(holding, added), given_mu=None))
        lengths = ColumnAnalysis(held, section).effective_lengths(section)
        return float(np.max(lengths[AXES.index(axis)]))

    own = mu_with(())
    added: tuple[Restraint, ...] = ()
    twist = axis == "minor"  # a given minor length is also that of the buckling that twists
    held = {each.level for each in holding.restraints if each.sway == math.inf}
    for spans in range(1, _MOST_SPANS) if own > holding.given_mu * _ROUNDING else ():
        levels = [*(round(height * index / spans, -1) for index in range(1, spans)), height]
        added = tuple(Restraint(snapped(z, height), math.inf, 0.0, twist) for z in levels if z not in held)
        if added and mu_with(added) <= holding.given_mu * _ROUNDING:
            break
    return own, added


def _also_held(holding: Holding, added: Sequence[Restraint]) -> Holding:
    twist_levels = holding.twist_levels | {each.level for each in added if each.twist}
    return replace(holding, supports=(*holding.supports, *added), twist_levels=twist_levels)


def _in_plane(sized: SizedColumn, axis: Axis, added: Sequence[Restraint]) -> Iterator[LoadedRestraint]:
    """Yields the restraints in one plane from the base up, one to a level."""
    holding, section, height = _also_held(sized.scheme.holding(axis), added), sized.shaft.section, sized.height
    analyses = [sized.statics, *([ColumnAnalysis(sized.scheme.held(holding), section).sample] if added else [])]
    twisting = not (section.hollow or isinstance(section, Pair))
    for level in sorted({each.level for each in holding.restraints}):
        here = [each for each in holding.restraints if each.level == level]
        sway, turning = sum(each.sway for each in here), sum(each.turning for each in here)
        force, moment = np.max([_reactions(statics, axis, level) for statics in analyses], axis=0)
        if level == 0:
            moment = np.max(getattr(sized.base_loads, f"M_{axis}"))
        elif level == height:
            top = np.abs(getattr(sized.statics.top, f"M_{axis}"))
            moment = np.max(np.maximum(top, least_top_moment(height, sized.statics, axis)))
        if level > 0:
            force += _holding_force(sized, axis)
        own = any(each.twist for each in here)
        # The checks take a top that is held across the web to be held from twisting too.
        twist = twisting and level > 0 and (own or (level == height and axis == "minor"))
        if sway or turning or own:
            on_flange = _AGAINST_TWIST * _flange_force(sized) * twist
            yield LoadedRestraint(axis, level, sway, turning, float(force), float(moment), on_flange)


def _reactions(statics: Statics, axis: Axis, level: float) -> tuple[float, float]:
    """Returns the greatest force and moment on the restraint at this level; zeros if the analysis has no node there."""
    assert statics.diagrams
    nodes = np.unique(statics.diagrams.levels)
    greatest = np.reshape(statics.plane(axis).reactions, (-1, len(nodes), 2)).max(axis=0)
    force, moment = greatest[nodes == level].sum(axis=0)
    return force, moment


def _flange_force(sized: SizedColumn) -> float:
    forces = sized.statics.shaft
    return float(np.max(np.maximum(forces.N, 0.0) / 2 + np.abs(forces.M_major) / sized.shaft.section.h))


def _holding_force(sized: SizedColumn, axis: Axis) -> float:
    """Returns the force that holds the column in line.

    Across the web, a compressed flange may need more than N does.
    """
    section, N = sized.shaft.section, max(float(np.max(sized.statics.shaft.N)), 0.0)
    buckling = next((check for check in sized.shaft.checks if check.id == f"shaft.buckling.{axis}"), None)
    phi = buckling.values.get("phi", 1.0) if buckling else 1.0
    Ry = Walls(sized.basis, section.branch if isinstance(section, Pair) else section).flange.Ry.value
    return sized.basis.code.restraint_force(max(N, _flange_force(sized) * (axis == "minor")), phi, float(Ry))


def _sentences(sized: SizedColumn, restraints: Sequence[LoadedRestraint]) -> Iterator[Text]:
    """Yields one sentence to a level, from the top down.

    The loads on the foundation tell that a base must not slide.
    """
    for level in sorted({each.level for each in restraints}, reverse=True):
        here = [each for each in restraints if each.level == level]
        duties = [duty for each in here for duty in _duties(each)]
        if on_flange := max(each.rounded_up[2] for each in here):
            duties.append(text("restraints.twist", force=on_flange))
        if duties:
            key = "foundation" if level == 0 else "at_level"
            if level == sized.height and any(each.turning for each in here):
                key = "fixed_top"
            yield text(f"restraints.{key}", level=_level(sized, level), above=level, duties=tuple(duties))


def _duties(restraint: LoadedRestraint) -> Iterator[Text]:
    plane = text(f"common.plane.{restraint.plane}")
    force, moment, _ = restraint.rounded_up
    if restraint.sway and restraint.level > 0:
        key = "sway" if restraint.sway == math.inf else "sway_spring"
        yield text(f"restraints.{key}", plane=plane, force=force, stiffness=restraint.sway)
    if restraint.turning:
        key = "turning" if restraint.turning == math.inf else "turning_spring"
        yield text(f"restraints.{key}", plane=plane, moment=moment, stiffness=restraint.turning / KNM)


def _shorter_length(sized: SizedColumn, axis: Axis, own_mu: float, added: Sequence[Restraint]) -> Text:
    mu = sized.scheme.holding(axis).given_mu or 0.0
    return text(
        "restraints.shorter_length",
        plane=text(f"common.plane.{axis}"),
        length=round(mu * sized.height),
        mu=mu,
        own=round(own_mu, 2),
        levels=tuple(_level(sized, each.level) for each in added),
    )


def _level(sized: SizedColumn, above_plate: float) -> Text:
    metres = round(sized.base_level + above_plate) / 1000
    return text("restraints.level" if metres else "restraints.zero_level", metres=metres)
