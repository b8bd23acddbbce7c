"""Where a column is spliced, and the pair of bolted end plates that all its splices have."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from stanchion.calc.codes.strut import AXES
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, given, let, maximum
from stanchion.calc.core.requirement import Requirement, required
from stanchion.calc.core.search import down, up
from stanchion.calc.design.splice import Splice
from stanchion.calc.joints.advice import joint_advice
from stanchion.calc.joints.end_plate import RESTRAINT, EndLoads, EndPlate, size_end_plate
from stanchion.calc.joints.fittings.clearance import clear_rule, free_level
from stanchion.calc.joints.record import record_joint
from stanchion.calc.joints.splice.marks import count_of_marks
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.joint import Joint, Stretch
from stanchion.calc.members.strut.rules import strut_of
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.wording import text

_THINNEST_PLATE = 20.0
_ROOM = 200.0  # mm kept clear above and below the joint, for its plates, bolts and wrench
_STEP = 100.0
# A splice moves from an even split only to a level where the moment is less than this share of the moment there.
_WORTH_MOVING = 0.8


@dataclass(frozen=True, kw_only=True)
class SizedSplice(Joint):
    resolved: Splice
    levels: tuple[float, ...]
    """The levels of the faces where the plates meet, from the base up."""
    plate: EndPlate

    def cut(self, shaft: Stretch) -> list[Stretch]:
        """Returns the shaft's lengths between end plates."""
        t = self.plate.thickness
        bottoms, tops = [shaft[0], *(z + t for z in self.levels)], [*(z - t for z in self.levels), shaft[1]]
        return list(zip(bottoms, tops, strict=True))


def size_splice(stem: Stem, asked: Splice, statics: Statics, blocked: Sequence[Stretch]) -> SizedSplice | None:
    """Sizes the splices, or returns None if the column ships whole. ``blocked`` are the stretches of other parts."""
    levels = splice_levels(stem, asked, statics, blocked)
    if not levels:
        return None
    return splice_at(
        stem, asked, levels, _loads(stem, statics, levels), statics.shaft.combinations * len(levels), blocked
    )


def splice_levels(stem: Stem, asked: Splice, statics: Statics, blocked: Sequence[Stretch]) -> tuple[float, ...]:
    return tuple(sorted(asked.levels)) if asked.levels else _levels(stem, asked, statics, blocked)


def splice_at(
    stem: Stem,
    asked: Splice,
    levels: tuple[float, ...],
    loads: EndLoads,
    cases: Sequence[str],
    blocked: Sequence[Stretch],
) -> SizedSplice:
    """Sizes the end plates of splices at these levels. ``cases`` are the names of the loads."""
    limit = stem.basis.project.shipping_length
    outside = (
        asked
        if stem.section.hollow or asked.bolts_outside is not None
        else asked.model_copy(update={"bolts_outside": True})
    )
    plate = size_end_plate("splice", stem, outside, loads, _THINNEST_PLATE)
    spans = [(level - _ROOM, level + _ROOM) for level in levels]
    clear = [clear_rule("splice", span, [*blocked, *(other for other in spans if other != span)]) for span in spans]
    longest = given("l", float(np.max(np.diff([0, *levels, stem.duty.height]))), "mm")
    rules = [
        *plate.rules(),
        max(clear, key=lambda rule: float(rule.ratios())),
        Rule("splice.shipping", "given", longest, given("l_max", limit, "mm"), detailing=True),
    ]
    checks = record_joint("splice", rules, cases)
    return SizedSplice(
        checks=checks,
        assumptions=(
            text("splice.assumed.levels", levels=levels, limit=limit),
            text("splice.assumed.forces", percent=100 * RESTRAINT, tie=100 * stem.basis.code.bolting.bearing_share),
        ),
        requirements=splice_requirements(plate),
        advice=joint_advice("splice", asked, checks),
        resolved=asked.model_copy(update=plate.resolved | {"levels": levels}),
        taken=tuple(spans),
        levels=levels,
        plate=plate,
    )


def splice_requirements(plate: EndPlate, plates: int = 1) -> tuple[Requirement, ...]:
    """Returns which bolts to buy and how to tighten them. The joint has this many ``plates`` side by side."""
    snug = text("splice.requires", count=plates * plate.count, diameter=plate.bolt, grade=plate.bolt_class)
    return (*(() if plate.bolts.preloaded else required("joint", snug)), *plate.bolt_requirements(plates))


def _levels(stem: Stem, asked: Splice, statics: Statics, blocked: Sequence[Stretch]) -> tuple[float, ...]:
    """Returns the fewest splice levels, evenly spread.

    Each moves to where the moment is much less, and off other parts.
    """
    height, limit = stem.duty.height, stem.basis.project.shipping_length
    count, levels = count_of_marks(height, asked, limit), [0.0]

    def bending(level: float) -> float:
        forces, section = statics.at(level), stem.section
        return float(
            np.max(np.abs(forces.M_major) * section.h / section.Ix + np.abs(forces.M_minor) * section.b / section.Iy)
        )

    for left in range(count - 1, 0, -1):
        last = levels[-1]
        limits = max(height - left * limit, last + 2 * _ROOM), last + limit
        even = float(np.clip(down(last + (height - last) / (left + 1), _STEP), *limits))
        # No mark is left shorter than half of an even one.
        ends = up(max(limits[0], (last + even) / 2), _STEP), down(min(limits[1], even + (even - last) / 2), _STEP)
        best = min((float(end) for end in ends if limits[0] <= end <= limits[1]), key=bending, default=even)
        wanted = best if bending(best) < _WORTH_MOVING * bending(even) else even
        levels.append(free_level(wanted, _ROOM, blocked, limits, _STEP))
    return tuple(levels[1:])


def _loads(stem: Stem, statics: Statics, levels: Sequence[float]) -> EndLoads:
    """Returns the loads of every combination at each level in turn, with the moments that the bowed column adds."""
    basis, section = stem.basis, stem.section
    gathered = statics.shaft.in_turn
    at = [statics.at(level) for level in levels]

    N = given("N", gathered([forces.N for forces in at]), "N")
    pressed = given("N_c", np.maximum(gathered([statics.shaft.N] * len(at)), 0.0), "N")
    strut, A = strut_of(stem, statics), given("A", section.A, "mm2")
    reduced = {rule.id: rule.values for rule in basis.code.strut_rules(strut)}
    moments: list[Term] = []
    bows: list[Term] = []
    names = basis.code.axes
    for axis, x, inertia, depth in zip(AXES, names, (section.Ix, section.Iy), (section.h, section.b), strict=True):
        values = reduced[f"shaft.buckling.{axis}"]
        phi = given(f"phi_{x}", gathered([(values["phi"] if "phi" in values else values["chi"]).value] * len(at)))
        length = given(f"l_ef_{x}", gathered([getattr(statics, axis).mu * stem.duty.height] * len(at)), "mm")
        N_cr = let(f"N_cr_{x}", 9.87 * basis.E * given(f"I_{x}", inertia, "mm4") / length**2, "N")
        M = given(f"M_{x}_0", np.abs(gathered([getattr(forces, f"M_{axis}") for forces in at])), "Nmm")
        # A shaft that is anywhere near its critical force has failed its own checks.
        moments.append(let(f"M_{x}", M / maximum(1 - pressed / N_cr, 0.01), "Nmm"))
        bows.append(let(f"M_phi_{x}", pressed * given(f"W_{x}", 2 * inertia / depth, "mm3") / A * (1 / phi - 1), "Nmm"))
    shear = given("Q_0", gathered([np.hypot(forces.Q_major, forces.Q_minor) for forces in at]), "N")
    Q = let("Q", maximum(shear, RESTRAINT * pressed), "N")
    tie = let("N_tie", given("k_m", basis.code.bolting.bearing_share) * pressed, "N")
    return EndLoads(N, moments[0], moments[1], Q, (bows[0], bows[1]), tie)
