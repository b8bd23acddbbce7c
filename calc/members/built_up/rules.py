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
from stanchion.calc.members.built_up.loaded_pair import LoadedPair
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.rules import flange_weld_rules
from stanchion.calc.wording import Text, text

_WALLS = {"shaft.branch.web": "shaft.web", "shaft.branch.flange": "shaft.flange"}
_STABILITY = ("buckling", "in_plane", "in_plane_minor", "out_of_plane", "biaxial")


def shaft_rules(lattice: Lattice) -> list[Rule]:
    loaded = lattice.loaded
    strut = branch_strut(loaded, lattice.branch_length, lattice.branch_moment)
    branch = branch_rules(loaded, strut)
    free = free_axis(loaded, lattice.lambda_ef, lattice.lambda_bar, lattice.phi, _branch_factor(lattice))
    whole = [material_axis(loaded), *free]
    stability = [*whole, *(rule for rule in branch if rule.id.split(".")[2:3] in ([kind] for kind in _STABILITY))]
    limit = loaded.code.limit_slenderness(reduce(np.fmax, (rule.ratios() for rule in stability)))
    slenderness = let("lambda", maximum(loaded.lambda_x, lattice.lambda_ef))
    return [
        *whole,
        loaded.rule("slenderness", "10.4.1", slenderness, limit, **{"lambda": slenderness, "limit": limit}),
        *_between_nodes(lattice),
        *branch,
        *_ends(lattice),
        *flange_weld_rules(loaded.stem, strut),
        *lattice.rules(),
        lattice.fit_rule(),
        gap_rule(loaded),
    ]


def gap_rule(loaded: LoadedPair) -> Rule:
    return loaded.detail("gap", given("c_min", loaded.asked.least_gap, "mm"), given("c", loaded.pair.gap, "mm"))


def branch_strut(loaded: LoadedPair, between_nodes: Term, local_moment: Values) -> Strut:
    """Returns the more compressed branch as a strut. Its lateral buckling between nodes takes the greatest moment.

    The column's ``curve_minor`` is that of its free axis, so the branch keeps the code's curve for its own section.
    """
    whole, share = loaded.whole, loaded.major_share
    M = whole.major.M * share
    major = replace(whole.major, M=M, Q=whole.major.Q * share, M_lateral=M)
    minor = Bending(between_nodes, local_moment, 2 * local_moment / np.maximum(between_nodes.value, 1), local_moment)
    N = loaded.pressed.value * np.where(loaded.pressed.value > 0, loaded.A.value / loaded.A_ef.value, 1.0)
    return replace(whole, id="shaft.branch", N=N, major=major, minor=minor, curve_minor=None)


def branch_rules(loaded: LoadedPair, strut: Strut) -> list[Rule]:
    """Checks a branch. Without a moment about the free axis, its buckling in the web's plane is that of the column."""
    left_out = ["shaft.branch.slenderness", *(() if np.any(loaded.My.value) else ("shaft.branch.buckling.major",))]
    rules = [
        replace(rule, id=_WALLS.get(rule.id, rule.id), title=_of_branch(rule))
        for rule in loaded.basis.code.strut_rules(strut)
        if rule.id not in left_out
    ]
    index, web = next((index, rule) for index, rule in enumerate(rules) if rule.id == "shaft.web")
    if np.any(buckled := loaded.A_ef.value < loaded.A.value):
        limit = where(buckled, 2 * loaded.channel_web, web.capacity)
        rules[index] = replace(
            web, clause=loaded.basis.code.cite("7.3.5"), capacity=limit, values={**web.values, "limit": limit}
        )
    return [*rules, loaded.detail("branch.unstiffened", web.demand, loaded.code.unstiffened_web(), "7.3.3")]


def _of_branch(rule: Rule) -> Text:
    own = {"buckling.major": "branches.branch.major", "buckling.minor": "branches.branch.minor"}
    key = own.get(rule.id.removeprefix("shaft.branch."))
    return text(key) if key else text("branches.branch.of", title=rule.title)


def material_axis(loaded: LoadedPair) -> Rule:
    code = loaded.basis.code
    phi = code.phi(loaded.lambda_bar_x, loaded.Ry, code.curve(loaded.stem.section, "major"), "_x")
    capacity, values = phi * loaded.A_ef * loaded.Ry * loaded.basis.gamma_c, {"lambda": loaded.lambda_x, "phi": phi}
    return loaded.rule("buckling.major", "7.1.3", loaded.N, capacity, loaded.N.value > 0, **values)


def free_axis(loaded: LoadedPair, lambda_ef: Term, lambda_bar: Term, phi: Term, strength: Term) -> Iterator[Rule]:
    """Checks stability about the free axis. Beyond m = 20 the column is a truss, and its branches are its chords."""
    N, pair, squash = loaded.N, loaded.pair, loaded.A_ef * strength * loaded.basis.gamma_c
    values = {"lambda": loaded.lambda_y, "lambda_ef": lambda_ef, "phi": phi}
    yield loaded.rule("buckling.minor", "7.2.2", N, phi * squash, N.value > 0, **values)
    if not np.any(loaded.My.value):
        return
    a = given("a", np.maximum(pair.spacing, pair.between_webs + pair.tw) / 2, "mm")
    m = let("m", where(N.value > 0, loaded.My * loaded.A * a / (N * loaded.Iy), np.inf))
    table = loaded.basis.code.cite("table Д.4")
    tabulated = looked_up("phi_tab", loaded.code.phi_e(lambda_bar.value, m.value), table, lambda_bar, m)
    phi_e = let("phi_e", minimum(tabulated, phi))
    applies = (loaded.My.value > 0) & (m.value <= GREATEST_M_EF)
    rule = loaded.rule("in_plane", "9.3.2", N, phi_e * squash, applies, m_ef=m, phi_e=phi_e)
    yield replace(rule, beyond=text("strut.beyond_phi_e"))


def sway_rules(lattice: Lattice, statics: Statics) -> Iterator[Rule]:
    """Yields the rules of the analysis, with the lattice's shear strain added to the sway.

    The analysis knows only bending. Shear adds no more than the range of the moment over the shear stiffness.
    """
    loaded = lattice.loaded
    for rule in statics.rules:
        if rule.id != "shaft.sway.minor" or statics.diagrams is None:
            yield rule
            continue
        moments = given("Delta_M", np.ptp(statics.diagrams.forces.M_minor, axis=-1), "Nmm")
        stiffness = let("S_v", 9.87 * loaded.basis.E * loaded.A / (lattice.lambda_ef**2 - loaded.lambda_y**2), "N")
        sway = let("f_ef", rule.demand + moments / stiffness, "mm")
        yield replace(rule, demand=sway, values={**rule.values, "sway": sway})


def _branch_factor(lattice: Lattice) -> Term:
    """Returns Ry, multiplied by φ1 of 7.2.5 where a laced branch is more slender than the column."""
    loaded = lattice.loaded
    if not (lattice.laced and loaded.code.allows_slender_branch):
        return loaded.Ry
    code, slenderness = loaded.basis.code, loaded.reduced("lambda_bar_1", 0.7 * lattice.lambda_b)
    phi_1 = code.phi(slenderness, loaded.Ry, code.curve(loaded.stem.section, "minor"), "_1")
    return where(lattice.lambda_b.value > lattice.lambda_ef.value, phi_1 * loaded.Ry, loaded.Ry)


def _between_nodes(lattice: Lattice) -> Iterator[Rule]:
    loaded, lambda_b = lattice.loaded, lattice.lambda_b
    sides = loaded.code.branch_limit(lattice.laced, lambda_b, loaded.reduced("lambda_bar_b", lambda_b))
    yield loaded.detail("branch.slenderness", *sides, "7.2.4" if lattice.laced else "7.2.3")
    if lattice.laced and not loaded.code.allows_slender_branch:
        yield loaded.detail("branch.stockier", lambda_b, lattice.lambda_ef, "7.2.4")


def _ends(lattice: Lattice) -> Iterator[Rule]:
    """Checks the elastic stress where the shear bends a branch by itself, and in the branch that the moment pulls."""
    loaded, branch = lattice.loaded, lattice.loaded.stem.section
    W_b = given("W_b", branch.Iy / np.maximum(loaded.pair.inner, loaded.pair.outer), "mm3")
    strength, M = loaded.Ry * loaded.basis.gamma_c, loaded.whole.major.M

    def stress(force: Term, local: Term) -> Term:
        sigma = force / loaded.A_b + local / W_b
        if np.any(M):
            sigma += given("M_xb", M * loaded.major_share, "Nmm") / given("W_xb", 2 * branch.Ix / branch.h, "mm3")
        return let("sigma", sigma, "MPa")

    yield loaded.rule(
        "branch.end", "9.1.1", stress(loaded.pressed, lattice.stub_moment), strength, loaded.pressed.value > 0
    )
    if np.any(pulled := loaded.pulled.value > 0):
        local = given("M_b", np.maximum(lattice.stub_moment.value, lattice.branch_moment), "Nmm")
        yield loaded.rule("branch.tension", "9.1.1", stress(loaded.pulled, local), strength, pulled)
