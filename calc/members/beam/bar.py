"""A beam under its loads, or many candidates at once, with the terms that several checks share."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stanchion.calc.core.formula import Term, Values, given, let, sqrt
from stanchion.calc.fastening.fillet import Fillet
from stanchion.calc.materials.steel import Strength
from stanchion.calc.members.beam.duty import Duty
from stanchion.calc.members.beam.span import Span
from stanchion.calc.members.walls import Walls
from stanchion.calc.sections.properties import plastic_moduli
from stanchion.calc.sections.section import Section, welded_i

TAPER = 5.0  # the wide flange plate meets the narrow one at 1:5
# A girder's weight over that of its web and flanges: stiffeners, ribs and welds, and more for each splice.
_FITTINGS, _PER_SPLICE = 1.12, 0.08


@dataclass(frozen=True)
class Stations:
    """The section and the forces at places along the beam, which run along the last axis."""

    x: Term
    b: Term
    I: Term  # noqa: E741
    W: Term
    M: Term
    Q: Term


@dataclass(frozen=True)
class LoadedBeam:
    """A loaded beam, whose flanges are symmetric. Its sizes are numbers, or arrays of shape (candidates, 1)."""

    duty: Duty
    section: Section
    b_end: Values
    change: Values = 0.0
    """The distance from a support to the butt weld of the narrow flange; 0 where there is none."""
    stiffeners: tuple[float, ...] = ()
    """The places of the pairs of stiffeners, from the left support."""
    splices: tuple[float, ...] = ()
    """The places of the site splices, from the left support."""
    loads_on_splices: bool = False
    """Whether point loads may rest on the splices' top cover plates."""

    def take(self, rows: Values) -> "LoadedBeam":
        return replace(self, section=self.section.take(rows), b_end=self.b_end[rows], change=self.change[rows])

    def one(self, row: int) -> "LoadedBeam":
        sizes = {"b_end": self.b_end[row].item(), "change": self.change[row].item()}
        return replace(self, section=self.section.one(row), **sizes)

    @property
    def welded(self) -> bool:
        return self.section.shape == "welded-i"

    @property
    def symmetric(self) -> bool:
        """Whether its splices and stiffeners, like all its other parts, are symmetric about midspan."""
        return _mirrored(self.splices, 0.0, self.duty.length) and _mirrored(self.stiffeners, 0.0, self.duty.length)

    def reversible(self, start: float, end: float) -> bool:
        """Whether the piece between two splices is the same when it is turned end for end."""
        duty = self.duty
        # The holes and the stiffeners for bolted beams are set out from the nearer support.
        bolted = (duty.flange_holes or not duty.load_width) and any(start < at < end for at, _ in duty.design.points)
        return _mirrored(self.stiffeners, start, end) and (not bolted or _mirrored((start, end), 0.0, duty.length))

    @property
    def taper(self) -> Values:
        return (self.section.b - self.b_end) / 2 * TAPER

    @cached_property
    def mean_area(self) -> Values:
        narrow = (2 * self.change + self.taper) / self.duty.length
        return self.section.A - 2 * self.section.tf * (self.section.b - self.b_end) * narrow

    @cached_property
    def loads(self) -> tuple[Span, Span]:
        """The design and the characteristic loads, with the beam's own weight."""
        fittings = round(_FITTINGS + _PER_SPLICE * len(self.splices), 2) if self.welded else 1.0
        return self.duty.loaded(self.mean_area * fittings)

    @property
    def design(self) -> Span:
        return self.loads[0]

    @property
    def own_weight(self) -> Values:
        """The design value of the beam's own weight, per length."""
        return self.design.q - self.duty.design.q

    @cached_property
    def flange(self) -> Strength:
        return Walls(self.duty.basis, self.section).flange

    @cached_property
    def web(self) -> Strength:
        return Walls(self.duty.basis, self.section).web

    @cached_property
    def h(self) -> Term:
        return given("h", self.section.h, "mm")

    @cached_property
    def tw(self) -> Term:
        return given("t_w", self.section.tw, "mm")

    @cached_property
    def tf(self) -> Term:
        return given("t_f", self.section.tf, "mm")

    @cached_property
    def G(self) -> Term:
        return let("G", self.duty.basis.E / 2.6, "MPa")

    @cached_property
    def hw(self) -> Term:
        return let("h_w", self.h - 2 * self.tf, "mm")

    @cached_property
    def h_ef(self) -> Term:
        return self.hw if self.welded else let("h_ef", self.hw - 2 * given("r", self.section.r, "mm"), "mm")

    @cached_property
    def lambda_w(self) -> Term:
        return let("lambda_bar_w", self.h_ef / self.tw * sqrt(self.web.Ry / self.duty.basis.E))

    @cached_property
    def reaction(self) -> Term:
        return given("R", self.design.reaction, "N")

    def width_at(self, x: Values) -> Values:
        past = np.minimum(x, self.duty.length - x) - self.change
        return np.clip(self.b_end + 2 * past / TAPER, self.b_end, self.section.b)

    def section_at(self, x: Values) -> Section:
        section = self.section
        return welded_i(section.h, self.width_at(x), section.tw, section.tf) if self.welded else section

    def cut(self, x: Values) -> Stations:
        section, place = self.section_at(x), given("x", x, "mm")
        inertia = given("I_x", section.Ix, "mm4")
        # The place is an operand of the forces so that the report prints it before them.
        M = Term("given", self.design.moment(x), (place,), "M", "Nmm")
        Q = Term("given", self.design.shear(x), (place,), "Q", "N")
        return Stations(place, given("b_f", section.b, "mm"), inertia, let("W_x", 2 * inertia / self.h, "mm3"), M, Q)

    @cached_property
    def along(self) -> Stations:
        """The section and the forces wherever a stress may peak, and at twelfths of the span."""
        length = self.duty.length
        fixed = np.r_[np.linspace(0, length, 13), [at for at, _ in self.duty.design.points]]
        moving = (self.design.peak, self.change, length - self.change)
        rows = np.broadcast(np.zeros((1, 1)), *moving).shape[0]
        places = [np.broadcast_to(x, (rows, 1)) for x in moving]
        return self.cut(np.hstack([np.broadcast_to(fixed, (rows, len(fixed))), *places]))

    def half_moment(self, cut: Stations) -> Term:
        """The first moment of half the section."""
        return given("S_x", plastic_moduli(self.section_at(cut.x.value))[0] / 2, "mm3")

    def flange_moment(self, cut: Stations) -> Term:
        if self.welded:
            return let("S_f", cut.b * self.tf * (self.h - self.tf) / 2, "mm3")
        return let("S_f", self.half_moment(cut) - self.tw * self.h_ef**2 / 8, "mm3")

    @cached_property
    def bare_loads(self) -> tuple[tuple[float, float], ...]:
        """The point loads that bear on the top flange with no stiffener under them."""
        points = self.duty.design.points if self.duty.load_width else ()
        return tuple((at, force) for at, force in sorted(points) if all(abs(at - x) > 1 for x in self.stiffeners))

    @cached_property
    def spread(self) -> Term:
        """The length of web that a point load bears on."""
        if self.loads_on_splices:  # at the end of a piece, a load spreads to one side only
            return let("l_ef", given("b", self.duty.load_width, "mm") + self.tf, "mm")
        depth = self.tf if self.welded else self.tf + given("r", self.section.r, "mm")
        return let("l_ef", given("b", self.duty.load_width, "mm") + 2 * depth, "mm", "(48)")

    def bare_force(self, start: Values, end: Values) -> Term:
        """The greatest bare load between two places, with any others that bear on the same piece of web."""
        reach = float(np.max(self.spread.value))
        at, forces = np.reshape(self.bare_loads, (-1, 2)).T
        together = (np.abs(at[:, None] - at) < reach) @ forces
        # Row i, column j holds the greatest of the loads from the i-th up to, but without, the j-th.
        greatest = np.maximum.accumulate(np.triu(np.broadcast_to(np.r_[0.0, together], (len(at) + 1,) * 2), 1), axis=1)
        return given("F", greatest[np.searchsorted(at, start - 1), np.searchsorted(at, end + 1, "right")], "N")

    def local_stress(self, force: Term) -> Term:
        return let("sigma_loc", force / (self.spread * self.tw), "MPa", "(47)")

    @cached_property
    def weld_flow(self) -> Term:
        """The force per length in each of the two welds between the web and the top flange."""
        cut = self.along
        flow = let("T", cut.Q * self.flange_moment(cut) / cut.I, "N/mm")
        if self.bare_loads:
            flow = sqrt(flow**2 + let("V", self.bare_force(cut.x.value, cut.x.value) / self.spread, "N/mm") ** 2)
        return flow / 2

    @cached_property
    def flange_weld(self) -> Fillet:
        basis = self.duty.basis
        weld = Fillet(
            "beam.flange_weld", basis, self.web, self.flange, own_process=basis.project.welding.flange_process
        )
        flow = self.weld_flow.value.max(axis=-1, keepdims=True)
        return weld.sized(flow if np.ndim(self.section.A) else flow.item())


def _mirrored(places: Iterable[float], start: float, end: float) -> bool:
    """Whether the places that lie between ``start`` and ``end`` are symmetric about their middle."""
    inside = sorted(x for x in places if start < x < end)
    return all(abs(x + other - start - end) < 0.5 for x, other in zip(inside, inside[::-1], strict=True))
