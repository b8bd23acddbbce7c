"""A girder's site splice: three cover plates on each flange and two on the web, on friction bolts.

All the splices of one girder are alike. Their places run along the last axis of the rules, so the worst one governs.
"""

from dataclasses import dataclass, replace
from itertools import pairwise, product

import numpy as np

from stanchion.calc.core.check import Check, Rule, record_all, worst_ratios
from stanchion.calc.core.formula import Term, Values, given, let, maximum, minimum, sqrt
from stanchion.calc.core.requirement import required
from stanchion.calc.core.search import down, up
from stanchion.calc.fastening.friction import FrictionBolt, counted_share
from stanchion.calc.materials.stock import DENSITY
from stanchion.calc.members.beam.bar import LoadedBeam, Stations
from stanchion.calc.members.beam.rules import bending_stress
from stanchion.calc.members.beam.sized import SizedBeam, Splicing
from stanchion.calc.members.beam.splice_places import GAP, clearance, worst_shear
from stanchion.calc.members.joint import Joint
from stanchion.calc.wording import Text, text

_MOST_WEB_LINES = 4
_WRENCH = 1.75  # bolt diameters from a bolt's axis to a wall, for the socket of a torque wrench
_BOLT_COST = 2.0  # kg of plate that a bolt and its three holes are worth


@dataclass(frozen=True)
class Covers:
    """Plates of one thickness, and the bolts on one side of the joint; sizes may be arrays."""

    thickness: Values
    along: Values
    """How many bolts lie along the girder."""
    across: Values
    """How many lie across the flange, or up the web."""
    gauge: Values
    """The distance between the bolts that lie across; on a flange, between the two on one side of the web."""


@dataclass(frozen=True)
class Pattern:
    """The spacing of the bolts along the girder, which follows from their size."""

    bolt: FrictionBolt

    @property
    def pitch(self) -> float:
        return float(up(max(2.5 * self.bolt.hole, 2.9 * self.bolt.diameter), 5))

    @property
    def end(self) -> float:
        return float(up(2 * self.bolt.hole, 5))

    def length(self, covers: Covers) -> Values:
        return GAP + 2 * (2 * self.end + (covers.along - 1) * self.pitch)

    def distances(self, covers: Covers) -> list[float]:
        """The distance of each row of bolts from the middle of the joint."""
        return [GAP / 2 + self.end + index * self.pitch for index in range(int(covers.along))]


@dataclass(frozen=True, kw_only=True)
class CoverSplice(Joint):
    pattern: Pattern
    flange: Covers
    web: Covers
    inner_width: float
    """The width of each of the two plates inside a flange; the one outside is as wide as the flange."""
    flange_width: float
    places: tuple[float, ...]
    """The middle of each joint, from the left support."""
    fitting: Text
    """What the works and the erector must know of the bolts and the faying surfaces."""

    @property
    def flange_lines(self) -> list[float]:
        """The bolts' distances from the web's middle plane, on one side."""
        middle = (self.flange_width - self.inner_width) / 2
        return [middle] if self.flange.across == 2 else [middle - self.flange.gauge / 2, middle + self.flange.gauge / 2]

    @property
    def web_lines(self) -> list[float]:
        """The bolts' heights above the girder's axis."""
        return [(index - (self.web.across - 1) / 2) * self.web.gauge for index in range(int(self.web.across))]

    @property
    def web_height(self) -> float:
        return 2 * (self.web_lines[-1] + self.pattern.end)

    @property
    def mass(self) -> float:
        flanges = (self.flange_width + 2 * self.inner_width) * self.flange.thickness * self.pattern.length(self.flange)
        web = self.web_height * self.web.thickness * self.pattern.length(self.web)
        return float(2 * (flanges + web) * DENSITY * len(self.places))


def may_be_spliced(bar: LoadedBeam) -> list[Rule]:
    """Gives rules that many girders at once must pass if they can be spliced, each with its best covers."""
    pattern, stock = _pattern(bar), _cover_stock(bar)
    thickest = max(stock[stock <= 2 * pattern.bolt.diameter], default=stock[0])
    flange = replace(_flange_bolts(bar, pattern), thickness=thickest)
    sparse = Covers(0.0, 1, 0, 6 * pattern.bolt.hole)
    thinnest = replace(flange, thickness=stock[0])
    height = _web_room(bar, pattern, thinnest)
    rows = np.maximum(height // pattern.pitch, 1) + 1
    spare = _free_length(bar).min(axis=-1, keepdims=True) - pattern.length(sparse)
    lines = np.clip(1 + spare // (2 * pattern.pitch), 1, _MOST_WEB_LINES)
    dense = Covers(thickest, lines, rows, np.maximum(height / (rows - 1), pattern.pitch))
    slip = _web_rules(bar, pattern, thinnest, dense)[0]
    return [*_flange_rules(bar, pattern, flange), _net_section(bar, pattern, flange, sparse), slip]


def size_splice(bar: LoadedBeam) -> CoverSplice:
    """Finds the lightest covers and the fewest bolts for one girder. If none pass, it gives the nearest miss."""
    pattern, stock = _pattern(bar), _cover_stock(bar)
    bolts = _flange_bolts(bar, pattern)
    flange = replace(bolts, **{key: np.asarray(getattr(bolts, key)).item() for key in ("along", "across", "gauge")})
    best = _best(_flange_rules(bar, pattern, replace(flange, thickness=stock[:, None])), stock)
    flange = replace(flange, thickness=float(stock[best]))

    free = _web_room(bar, pattern, flange)
    counts = range(2, max(int(free // pattern.pitch), 1) + 2)
    t, along, across = np.array(list(product(stock[:8], range(1, _MOST_WEB_LINES + 1), counts))).T[:, :, None]
    webs = Covers(t, along, across, np.maximum(down(free / (across - 1), 5), pattern.pitch))
    cost = 2 * t * free * pattern.length(webs) * DENSITY + 2 * along * across * _BOLT_COST
    best = _best(_web_rules(bar, pattern, flange, webs), cost[:, 0])
    web = Covers(*(getattr(webs, key)[best].item() for key in ("thickness", "along", "across", "gauge")))

    checks = record_all([*_flange_rules(bar, pattern, flange), *_web_rules(bar, pattern, flange, web)])
    bolt, reach = pattern.bolt, float(max(pattern.length(flange), pattern.length(web))) / 2
    fitting = text(
        "beam.splice.fitting",
        d=bolt.diameter,
        hole=bolt.hole,
        force=round(bolt.pretension.value / 1e3),
        surface=text(f"beam.splice.surface.{bolt.surface}"),
    )
    return CoverSplice(
        checks=checks,
        assumptions=(text("beam.splice.assumed", places=bar.splices),),
        requirements=required("joint", fitting, *_loads_on_covers(bar, pattern, flange))
        + required("erection", *_inner_pieces(bar)),
        taken=tuple((x - reach, x + reach) for x in bar.splices),
        advice=tuple(dict.fromkeys(_advice(check) for check in checks if not check.ok)),
        pattern=pattern,
        flange=flange,
        web=web,
        inner_width=float(_inner_width(bar)),
        flange_width=bar.section.b,
        places=bar.splices,
        fitting=fitting,
    )


def _advice(check: Check) -> Text:
    return text("beam.advice.splice_room" if check.id.endswith(".room") else "beam.advice.splice")


def _inner_pieces(bar: LoadedBeam) -> list[Text]:
    """Asks that no piece between two splices is turned end for end, which would move its stiffeners off their loads."""
    lopsided = not all(bar.reversible(start, end) for start, end in pairwise(bar.splices))
    return [text("beam.needs.arrows")] * lopsided


def _loads_on_covers(bar: LoadedBeam, pattern: Pattern, flange: Covers) -> list[Text]:
    """Tells those who put the loads on the girder which of them rest on a cover plate, between its bolts."""
    reach = (pattern.length(flange) + bar.duty.load_width) / 2 + 10
    places = tuple(round(at) for at, _ in bar.duty.design.points if any(abs(at - x) < reach for x in bar.splices))
    if not (places and bar.loads_on_splices):
        return []
    between = bar.section.b - _inner_width(bar) - flange.gauge - 2 * _WRENCH * pattern.bolt.diameter
    width = float(max(down(between, 5), bar.section.tw))
    return [text("beam.needs.on_covers", places=places, t=flange.thickness, width=width)]


def _cover_stock(bar: LoadedBeam) -> Values:
    plates = bar.duty.basis.thicknesses(bar.duty.basis.steel())
    return np.array([t for t in plates if 8 <= t <= 40] or plates)


def _web_room(bar: LoadedBeam, pattern: Pattern, flange: Covers) -> Values:
    """The height of web between its top and bottom bolts."""
    return bar.hw.value - 2 * (flange.thickness + pattern.end + 1.5 * pattern.bolt.diameter + 10)


def _pattern(bar: LoadedBeam) -> Pattern:
    assert bar.duty.splice is not None
    return Pattern(FrictionBolt(bar.duty.splice.bolt, bar.duty.splice.surface))


def _joints(bar: LoadedBeam) -> Stations:
    return bar.cut(np.array([bar.splices]))


def _shear(bar: LoadedBeam, pattern: Pattern, flange: Covers) -> Term:
    """A load that rests on a cover may reach either piece, so the shear is then that at the cover's worse end."""
    x = np.array([bar.splices])
    reach = (pattern.length(flange) + bar.duty.load_width) / 2
    places = (x - reach, x + reach) if bar.loads_on_splices else (x, x)
    return given("Q", np.maximum(*(worst_shear(bar.duty, bar.own_weight, each) for each in places)), "N")


def _inner_width(bar: LoadedBeam) -> Values:
    return down((bar.section.b - bar.section.tw) / 2 - bar.flange_weld.leg - 5, 10)


def _flange_force(bar: LoadedBeam) -> Term:
    cut = _joints(bar)
    force = cut.M * bar.flange_moment(cut) / cut.I
    if bar.duty.pull > bar.duty.axial / 2:
        # The bracing pulls at the bottom flange, which therefore takes all of that force.
        return let("N_f", force + given("N_t", bar.duty.pull, "N"), "N")
    return let("N_f", force + given("N", bar.duty.axial, "N") / 2 if bar.duty.axial else force, "N")


def _flange_bolts(bar: LoadedBeam, pattern: Pattern) -> Covers:
    """Lays out two lines of bolts, or four where two would leave too wide an edge or too long a plate."""
    force, free = _flange_force(bar).value.max(axis=-1, keepdims=True), _free_length(bar).min(axis=-1, keepdims=True)
    gamma_c, inner = bar.duty.basis.joint_gamma_c, _inner_width(bar)

    def rows(lines: int) -> Values:
        found = np.ceil(force / lines / pattern.bolt.capacity(given("n", 10), 2, gamma_c).value)
        for _ in range(2):  # a joint of few bolts has a lower γb
            found = found + (force > lines * found * pattern.bolt.capacity(given("n", lines * found), 2, gamma_c).value)
        return np.maximum(found, 2)

    two_fit, four_fit = (pattern.length(Covers(0.0, rows(lines), lines, 0.0)) <= free for lines in (2, 4))
    four = (inner > 8 * pattern.bolt.hole) | (~two_fit & four_fit & (inner >= pattern.pitch + 3 * pattern.bolt.hole))
    gauge = np.maximum(down(inner - 2 * pattern.end, 10), pattern.pitch)
    return Covers(0.0, np.where(four, rows(4), rows(2)), np.where(four, 4, 2), np.where(four, gauge, 0.0))


def _free_length(bar: LoadedBeam) -> Values:
    """The longest cover that each joint has room for, on the wide flange and clear of its neighbours."""
    x = np.array([bar.splices])
    free = clearance(bar.duty, bar.stiffeners, x, bar.loads_on_splices)
    to_neighbour = np.diff(np.r_[-np.inf, bar.splices, np.inf]) / 2 - GAP
    free = np.minimum(free, np.minimum(to_neighbour[:-1], to_neighbour[1:]))
    return np.maximum(2 * np.minimum(free, np.minimum(x, bar.duty.length - x) - bar.change - bar.taper), 0.0)


def _room(bar: LoadedBeam, pattern: Pattern, covers: Covers) -> Rule:
    length, free = given("l_p", pattern.length(covers), "mm"), given("l_free", _free_length(bar), "mm")
    return Rule("beam.splice.room", "practice", length, free, detailing=True)


def _net_section(bar: LoadedBeam, pattern: Pattern, flange: Covers, web: Covers) -> Rule:
    """The section less its holes, under the greatest moment between the outer bolts of the flange."""
    x, reach = np.array([bar.splices]), pattern.length(flange) / 2 - pattern.end
    cut, hole = bar.cut(np.clip(bar.design.peak, x - reach, x + reach)), given("d", pattern.bolt.hole, "mm")
    of_flange = let("k_f", counted_share(let("n_f", 1 - given("m", flange.across) * hole / cut.b)))
    of_web = let("k_w", counted_share(let("n_w", 1 - hole / given("s", web.gauge, "mm"))))
    I_w = let("I_w", bar.tw * bar.hw**3 / 12, "mm4")
    W = let("W_ef", 2 * (of_flange * (cut.I - I_w) + of_web * I_w) / bar.h, "mm3")
    return Rule("beam.splice.net", "14.3.11", bending_stress(bar, cut, W), bar.flange.Ry * bar.duty.basis.gamma_c)


def _flange_room(bar: LoadedBeam, pattern: Pattern, covers: Covers) -> list[Rule]:
    inner, hole = _inner_width(bar), given("d", pattern.bolt.hole, "mm")
    edge = given("c", (inner - covers.gauge) / 2, "mm")
    from_web = given("e", (bar.section.b - inner - covers.gauge - bar.section.tw) / 2, "mm")
    wrench = _WRENCH * given("d_b", pattern.bolt.diameter, "mm")
    return [
        Rule("beam.splice.flange.edge_min", "table 40", 1.5 * hole, edge, detailing=True),
        Rule("beam.splice.flange.wrench", "practice", wrench, from_web, detailing=True),
    ]


def _flange_rules(bar: LoadedBeam, pattern: Pattern, covers: Covers) -> list[Rule]:
    basis, force, hole = bar.duty.basis, _flange_force(bar), given("d", pattern.bolt.hole, "mm")
    t, inner, count = given("t", covers.thickness, "mm"), _inner_width(bar), given("n", covers.along * covers.across)
    width = given("b_p", inner, "mm")
    share = let("k_p", counted_share(let("n_p", 1 - given("m", covers.across) * hole / (2 * width))))
    # Each plane of friction brings half the force, and the two inner plates are the smaller side.
    stress = let("sigma", force / 2 / (2 * width * t * share), "MPa")
    over_web = given("s_w", bar.section.b - inner - covers.gauge, "mm")
    edge = given("c", np.maximum((inner - covers.gauge) / 2, pattern.end), "mm")
    gamma_c, name = basis.joint_gamma_c, "beam.splice.flange"
    return [
        Rule(f"{name}.slip", "14.3.4", let("N_b", force / count, "N"), pattern.bolt.capacity(count, 2, gamma_c)),
        Rule(f"{name}.plates", "14.3.11", stress, basis.steel().plate(covers.thickness).Ry * gamma_c),
        *_spacing(name, pattern, t, given("s", pattern.pitch, "mm"), edge),
        Rule(f"{name}.gauge", "table 40", over_web, minimum(12 * hole, 18 * t), detailing=True),
        *_flange_room(bar, pattern, covers),
        _grip(name, pattern, maximum(bar.tf, 2 * t)),
        _room(bar, pattern, covers),
    ]


def _web_rules(bar: LoadedBeam, pattern: Pattern, flange: Covers, covers: Covers) -> list[Rule]:
    basis, cut, name = bar.duty.basis, _joints(bar), "beam.splice.web"
    t, s, hole = given("t", covers.thickness, "mm"), given("s", covers.gauge, "mm"), given("d", pattern.bolt.hole, "mm")
    rows, lines = given("k_r", covers.across), given("m", covers.along)
    count, span = let("n", rows * lines), let("a_max", (rows - 1) * s, "mm")
    Q = _shear(bar, pattern, flange)
    lever = given("e", GAP / 2 + pattern.end + (covers.along - 1) * pattern.pitch / 2, "mm")
    M = let("M_w", cut.M * bar.tw * bar.hw**3 / 12 / cut.I + Q * lever, "Nmm")
    along = let("N_M", 6 * M / (count * (rows + 1) * s), "N")
    height = let("h_p", span + 2 * pattern.end, "mm")
    stress = let("sigma", 6 * M / (2 * t * height**2 * let("k_p", counted_share(let("n_w", 1 - hole / s)))), "MPa")
    clear = let("c_w", (bar.hw - span) / 2 - given("t_p", flange.thickness, "mm"), "mm")
    gamma_c, wrench = basis.joint_gamma_c, (_WRENCH + 1.5) * given("d_b", pattern.bolt.diameter, "mm")
    force = let("N_b", sqrt(along**2 + (Q / count) ** 2), "N")
    plate, holed = basis.steel().plate(covers.thickness), let("alpha", s / (s - hole), "", "(45)")
    in_covers = let("tau", 1.5 * Q * holed / (2 * t * height), "MPa")
    in_web = let("tau", Q * bar.half_moment(cut) * holed / (cut.I * bar.tw), "MPa")
    forces = {"x": cut.x, "M": cut.M / 1e6, "Q": Q / 1e3}
    return [
        Rule(f"{name}.slip", "14.3.4", force, pattern.bolt.capacity(count, 2, gamma_c), values=forces),
        Rule(f"{name}.plates", "14.3.11", stress, plate.Ry * gamma_c),
        Rule(f"{name}.plates_shear", "8.2.1", in_covers, plate.Rs * gamma_c),
        Rule(f"{name}.shear", "8.2.1", in_web, bar.web.Rs * basis.gamma_c),
        *_spacing(name, pattern, t, s, given("c", pattern.end, "mm")),
        Rule(f"{name}.wrench", "practice", wrench, clear, detailing=True),
        replace(_room(bar, pattern, covers), id=f"{name}.room"),
        _net_section(bar, pattern, flange, covers),
    ]


def _spacing(name: str, pattern: Pattern, t: Term, pitch: Term, edge: Term) -> list[Rule]:
    hole = given("d", pattern.bolt.hole, "mm")
    return [
        Rule(f"{name}.pitch_min", "table 40", 2.5 * hole, pitch, detailing=True),
        Rule(f"{name}.pitch_max", "table 40", pitch, minimum(8 * hole, 12 * t), detailing=True),
        Rule(f"{name}.edge_max", "table 40", edge, minimum(4 * hole, 8 * t), detailing=True),
    ]


def _grip(name: str, pattern: Pattern, sliding: Term) -> Rule:
    return Rule(f"{name}.grip", "14.3.7", sliding, 4 * given("d_b", pattern.bolt.diameter, "mm"), detailing=True)


def _best(rules: list[Rule], cost: Values) -> int:
    """The index of the cheapest covers that pass; or else of the nearest miss, which lacks only room if it can."""
    in_open_space = [rule for rule in rules if not rule.id.endswith(".room")]
    misses = (np.maximum(worst_ratios(each), 1 + 1e-9) for each in (rules, in_open_space))
    return int(np.lexsort((cost, *misses))[0])


def cover_splice(girder: SizedBeam) -> CoverSplice | None:
    """The girder's site splice, if it has one."""
    return girder.splice if isinstance(girder.splice, CoverSplice) else None


ON_COVER_PLATES = Splicing(may_be_spliced, size_splice)
