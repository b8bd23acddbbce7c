"""Where a column of two branches is spliced. Each branch has a pair of bolted end plates of its own."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, maximum
from stanchion.calc.design.splice import Splice
from stanchion.calc.joints.cap.bridging import rows_apart
from stanchion.calc.joints.end_plate import RESTRAINT, EndLoads, EndPlate
from stanchion.calc.joints.record import record_joint
from stanchion.calc.joints.splice.shaft import SizedSplice, splice_at, splice_requirements
from stanchion.calc.members.built_up.loaded_pair import LoadedPair
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.joint import Stretch
from stanchion.calc.sections.pair import Pair
from stanchion.calc.wording import text

_CASES = 3
_CLEAR = 20.0  # mm of clear space between the plates of the two branches


def size_branch_splice(
    loaded: LoadedPair,
    asked: Splice,
    statics: Statics,
    levels: tuple[float, ...],
    blocked: Sequence[Stretch],
    lambda_ef: Values,
) -> SizedSplice:
    loads, cases = _loads(loaded, statics, levels, lambda_ef), statics.shaft.combinations * _CASES * len(levels)
    splice = splice_at(loaded.stem, asked, levels, loads, cases, blocked)
    plate = splice.plate
    return replace(
        splice,
        checks=(*splice.checks, *record_joint("splice", _room_rules(plate, loaded.pair), ())),
        assumptions=(*splice.assumptions, text("branches.assumed.splice")),
        requirements=splice_requirements(plate, 2),
    )


def _room_rules(plate: EndPlate, pair: Pair) -> list[Rule]:
    needed = given("B", plate.size[1], "mm") + given("c_min", _CLEAR, "mm")
    apart = Rule("splice.fits", "practice", needed, given("b", 2 * pair.centre, "mm"), detailing=True)
    return [rows_apart("splice", plate, pair), apart]


def _loads(loaded: LoadedPair, statics: Statics, levels: Sequence[float], lambda_ef: Values) -> EndLoads:
    """Returns the loads of every combination at each level: on the more compressed branch, and then twice on the other.

    The column bows in one plane at a time. Its bow about the free axis is a couple between the branches.
    """
    basis, branch, size = loaded.basis, loaded.stem.section, len(statics.shaft.combinations)
    gathered = statics.shaft.in_turn
    at = [statics.at(level) for level in levels] * _CASES

    def force(name: str) -> Values:
        return gathered([getattr(forces, name) for forces in at])

    pressed, A = given("N_c", gathered([loaded.N.value] * len(at)), "N"), given("Sigma_A", loaded.pair.A, "mm2")

    def bowed(x: str, slenderness: Values, curve: Values, M: Values) -> tuple[Term, Term]:
        """Returns the moment with what deflection adds to it, and the stress that the bow adds."""
        own = given(f"lambda_{x}", gathered([slenderness] * len(at)))
        phi = basis.code.phi(loaded.reduced(f"lambda_bar_{x}", own), loaded.Ry, curve, f"_{x}")
        N_cr = let(f"N_cr_{x}", 9.87 * basis.E * A / own**2, "N")
        # A shaft that is anywhere near its critical force has failed its own checks.
        moment = let(f"M_{x}", given(f"M_{x}_0", np.abs(M), "Nmm") / maximum(1 - pressed / N_cr, 0.01), "Nmm")
        return moment, let(f"sigma_phi_{x}", pressed / A * (1 / phi - 1), "MPa")

    lambda_x = loaded.whole.major.length.value / np.sqrt(branch.Ix / branch.A)
    M_x, bow_x = bowed("x", lambda_x, basis.code.curve(branch, "major"), force("M_major"))
    M_y, bow_y = bowed("y", lambda_ef, loaded.stem.duty.curve_minor or "b", force("M_minor"))
    side, free = (
        given(name, np.repeat(each, len(levels) * size)) for name, each in (("k", [1, -1, -1]), ("k_y", [1, 1, 0]))
    )
    N = let("N_b", given("N", force("N"), "N") / 2 + side * (M_y / loaded.b + free * bow_y * A / 2), "N")
    share = given("k_x", gathered([loaded.major_share] * len(at)))
    M = let("M_xb", share * M_x + (1 - free) * bow_x * given("W_xb", 2 * branch.Ix / branch.h, "mm3"), "Nmm")
    shear = given("Q_0", np.hypot(force("Q_major"), force("Q_minor")), "N")
    Q = let("Q", maximum(shear, RESTRAINT * pressed) / 2, "N")
    tie = let("N_tie", given("k_m", basis.code.bolting.bearing_share) * pressed / 2, "N")
    return EndLoads(N, M, given("M_yb", 0.0, "Nmm"), Q, None, tie)
