"""The rules of the column as a whole and of its branches (7.2, 9.3 and 10.4)."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from stanchion.calc.codes.sp16.buckling import GREATEST_M_EF
from stanchion.calc.codes.strut import Bending, Strut
from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, Values, given, let, looked_up, maximum, minimum, where
from stanchion.calc.members.built_up.lattice import Lattice
from stanchion.calc.members.built_up.loaded_pair import Frame
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.rules import flange_weld_rules
from stanchion.calc.wording import Text, text

_WALLS = {"shaft.branch.web": "shaft.web", "shaft.branch.flange": "shaft.flange"}
_STABILITY = ("buckling", "in_plane", "in_plane_minor", "out_of_plane", "biaxial")


def shaft_rules(lattice: Lattice) -> list[Rule]:
    frame = lattice.frame
    strut = branch_strut(frame, lattice.branch_length, lattice.branch_moment)
    branch = branch_rules(frame, strut)
    free = free_axis(frame, lattice.lambda_ef, lattice.lambda_bar, lattice.phi, _branch_factor(lattice))
    whole = [material_axis(frame), *free]
    stability = [*whole, *(rule for rule in branch if rule.id.split(".")[2:3] in ([kind] for kind in _STABILITY))]
    limit = frame.code.limit_slenderness(reduce(np.fmax, (rule.ratios() for rule in stability)))
    slenderness = let("lambda", maximum(frame.lambda_x, lattice.lambda_ef))
    return [
        *whole,
        frame.rule("slenderness", "10.4.1", slenderness, limit, **{"lambda": slenderness, "limit": limit}),
        *_between_nodes(lattice),
        *branch,
        *_ends(lattice),
        *flange_weld_rules(frame.stem, strut),
        *lattice.rules(),
        lattice.fit_rule(),
        gap_rule(frame),
    ]


def gap_rule(frame: Frame) -> Rule:
    return frame.detail("gap", given("c_min", frame.asked.least_gap, "mm"), given("c", frame.pair.gap, "mm"))


def branch_strut(frame: Frame, between_nodes: Term, local_moment: Values) -> Strut:
    """The more compressed branch. The moment that may tip it over between two nodes is the greatest.

    The column's ``curve_minor`` is that of its free axis, so the branch keeps the code's curve for its own section.
    """
    whole, share = frame.whole, frame.major_share
    M = whole.major.M * share
    major = replace(whole.major, M=M, Q=whole.major.Q * share, M_lateral=M)
    minor = Bending(between_nodes, local_moment, 2 * local_moment / np.maximum(between_nodes.value, 1), local_moment)
    N = frame.pressed.value * np.where(frame.pressed.value > 0, frame.A.value / frame.A_ef.value, 1.0)
    return replace(whole, id="shaft.branch", N=N, major=major, minor=minor, curve_minor=None)


def branch_rules(frame: Frame, strut: Strut) -> list[Rule]:
    """Without a moment about the free axis, its buckling in the web's plane is that of the whole column."""
    left_out = ["shaft.branch.slenderness", *(() if np.any(frame.My.value) else ("shaft.branch.buckling.major",))]
    rules = [
        replace(rule, id=_WALLS.get(rule.id, rule.id), title=_of_branch(rule))
        for rule in frame.basis.code.strut_rules(strut)
        if rule.id not in left_out
    ]
    index, web = next((index, rule) for index, rule in enumerate(rules) if rule.id == "shaft.web")
    if np.any(buckled := frame.A_ef.value < frame.A.value):
        limit = where(buckled, 2 * frame.channel_web, web.capacity)
        rules[index] = replace(
            web, clause=frame.basis.code.cite("7.3.5"), capacity=limit, values={**web.values, "limit": limit}
        )
    return [*rules, frame.detail("branch.unstiffened", web.demand, frame.code.unstiffened_web(), "7.3.3")]


def _of_branch(rule: Rule) -> Text:
    own = {"buckling.major": "branches.branch.major", "buckling.minor": "branches.branch.minor"}
    key = own.get(rule.id.removeprefix("shaft.branch."))
    return text(key) if key else text("branches.branch.of", title=rule.title)


def material_axis(frame: Frame) -> Rule:
    code = frame.basis.code
    phi = code.phi(frame.lambda_bar_x, frame.Ry, code.curve(frame.stem.section, "major"), "_x")
    capacity, values = phi * frame.A_ef * frame.Ry * frame.basis.gamma_c, {"lambda": frame.lambda_x, "phi": phi}
    return frame.rule("buckling.major", "7.1.3", frame.N, capacity, frame.N.value > 0, **values)


def free_axis(frame: Frame, lambda_ef: Term, lambda_bar: Term, phi: Term, strength: Term) -> Iterator[Rule]:
    """Beyond m = 20 the column is a truss, and its branches are checked as the chords."""
    N, pair, squash = frame.N, frame.pair, frame.A_ef * strength * frame.basis.gamma_c
    values = {"lambda": frame.lambda_y, "lambda_ef": lambda_ef, "phi": phi}
    yield frame.rule("buckling.minor", "7.2.2", N, phi * squash, N.value > 0, **values)
    if not np.any(frame.My.value):
        return
    a = given("a", np.maximum(pair.spacing, pair.between_webs + pair.tw) / 2, "mm")
    m = let("m", where(N.value > 0, frame.My * frame.A * a / (N * frame.Iy), np.inf))
    table = frame.basis.code.cite("table Д.4")
    tabulated = looked_up("phi_tab", frame.code.phi_e(lambda_bar.value, m.value), table, lambda_bar, m)
    phi_e = let("phi_e", minimum(tabulated, phi))
    applies = (frame.My.value > 0) & (m.value <= GREATEST_M_EF)
    rule = frame.rule("in_plane", "9.3.2", N, phi_e * squash, applies, m_ef=m, phi_e=phi_e)
    yield replace(rule, beyond=text("strut.beyond_phi_e"))


def sway_rules(lattice: Lattice, statics: Statics) -> Iterator[Rule]:
    """The analysis knows bending alone. Shear adds no more than the range of the moment over the shear stiffness."""
    frame = lattice.frame
    for rule in statics.rules:
        if rule.id != "shaft.sway.minor" or statics.diagrams is None:
            yield rule
            continue
        moments = given("Delta_M", np.ptp(statics.diagrams.forces.M_minor, axis=-1), "Nmm")
        stiffness = let("S_v", 9.87 * frame.basis.E * frame.A / (lattice.lambda_ef**2 - frame.lambda_y**2), "N")
        sway = let("f_ef", rule.demand + moments / stiffness, "mm")
        yield replace(rule, demand=sway, values={**rule.values, "sway": sway})


def _branch_factor(lattice: Lattice) -> Term:
    """Ry; times φ1 of 7.2.5 where a laced branch is more slender than the column."""
    frame = lattice.frame
    if not (lattice.laced and frame.code.allows_slender_branch):
        return frame.Ry
    code, slenderness = frame.basis.code, frame.reduced("lambda_bar_1", 0.7 * lattice.lambda_b)
    phi_1 = code.phi(slenderness, frame.Ry, code.curve(frame.stem.section, "minor"), "_1")
    return where(lattice.lambda_b.value > lattice.lambda_ef.value, phi_1 * frame.Ry, frame.Ry)


def _between_nodes(lattice: Lattice) -> Iterator[Rule]:
    frame, lambda_b = lattice.frame, lattice.lambda_b
    sides = frame.code.branch_limit(lattice.laced, lambda_b, frame.reduced("lambda_bar_b", lambda_b))
    yield frame.detail("branch.slenderness", *sides, "7.2.4" if lattice.laced else "7.2.3")
    if lattice.laced and not frame.code.allows_slender_branch:
        yield frame.detail("branch.stockier", lambda_b, lattice.lambda_ef, "7.2.4")


def _ends(lattice: Lattice) -> Iterator[Rule]:
    """Elastic stress where the shear bends a branch by itself, and in the branch that the moment pulls."""
    frame, branch = lattice.frame, lattice.frame.stem.section
    W_b = given("W_b", branch.Iy / np.maximum(frame.pair.inner, frame.pair.outer), "mm3")
    strength, M = frame.Ry * frame.basis.gamma_c, frame.whole.major.M

    def stress(force: Term, local: Term) -> Term:
        sigma = force / frame.A_b + local / W_b
        if np.any(M):
            sigma += given("M_xb", M * frame.major_share, "Nmm") / given("W_xb", 2 * branch.Ix / branch.h, "mm3")
        return let("sigma", sigma, "MPa")

    yield frame.rule(
        "branch.end", "9.1.1", stress(frame.pressed, lattice.stub_moment), strength, frame.pressed.value > 0
    )
    if np.any(pulled := frame.pulled.value > 0):
        local = given("M_b", np.maximum(lattice.stub_moment.value, lattice.branch_moment), "Nmm")
        yield frame.rule("branch.tension", "9.1.1", stress(frame.pulled, local), strength, pulled)
