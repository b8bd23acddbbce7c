"""The keys of ``[[beam]]`` that have no effect."""

from dataclasses import dataclass

from stanchion.calc.design.beam import Beam
from stanchion.calc.materials.steel import Steel
from stanchion.calc.members.element import Element
from stanchion.calc.structures.idle.condition import Idle, IdleKeys, idle_among

_DUCTILE = 425.0  # Ry, MPa; the ultimate strength of a stronger steel may limit its bending


@dataclass(frozen=True)
class BeamFacts:
    asked: Beam
    steel: Steel
    sized: Element
    spliced: bool
    has_welds: bool

    @property
    def welded(self) -> bool:
        return self.sized.kind == "girder"

    @property
    def needs_ultimate(self) -> bool:
        bolted = any(check.id.endswith("bolts.bearing") for check in self.sized.checks)
        return self.has_welds or bolted or self.steel.greatest_strength() > _DUCTILE

    def carries(self, kind: str) -> bool:
        """Whether it has any "dead" or any "live" load, apart from its own weight."""
        beam = self.asked
        return bool(getattr(beam, f"{kind}_load") or any(getattr(force, kind) for force in beam.point_loads))


_CONDITIONS: tuple[Idle[BeamFacts], ...] = (
    Idle("gamma_f_dead", lambda b: not b.carries("dead"), "no_dead_load"),
    Idle("gamma_f_live", lambda b: not b.carries("live"), "no_live_load"),
    Idle("load_width", lambda b: not b.asked.point_loads, "no_point_loads"),
    Idle("bearing", lambda b: b.welded, "bearing_ribs"),
    Idle("plastic", lambda b: b.welded or b.asked.restraint != "continuous" or b.asked.point_loads, "elastic"),
    Idle("splice.bolt splice.surface splice.at", lambda b: not b.spliced, "not_spliced"),
    Idle("splice.under_loads", lambda b: b.asked.splice.under_loads and not b.spliced, "not_spliced"),
    Idle("splice.under_loads", lambda b: b.asked.splice.under_loads and not b.asked.point_loads, "no_point_loads"),
    Idle("section.change section.butt_tested", lambda b: not b.sized.sizes.get("change"), "not_narrowed"),
    Idle("strength.Rwf", lambda b: not b.has_welds, "no_welds"),
    Idle("strength.Ru strength.Run", lambda b: not b.needs_ultimate, "yield_only"),
)


def idle_in_beam(facts: BeamFacts) -> IdleKeys:
    return idle_among(facts.asked, facts, _CONDITIONS)
