"""The deck beams and the girders, each sized for what the other leaves it."""

from dataclasses import dataclass, replace

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.search import up
from stanchion.calc.joints.beam_end.coped import Support
from stanchion.calc.joints.beam_end.resting import Bearer
from stanchion.calc.members.beam.ribs import flange_at_web
from stanchion.calc.sections.section import Section
from stanchion.calc.structures.loop import size_structure
from stanchion.calc.structures.platform.deck import SizedDeck, size_deck
from stanchion.calc.structures.platform.deck_beams import deck_beam, flanges_of, with_shortest_copes
from stanchion.calc.structures.platform.floor import BEAM_GAP, BESIDE_BEAM, Flanges, Floor
from stanchion.calc.structures.platform.girders import girders_of
from stanchion.calc.structures.platform.lateral import LateralForces
from stanchion.calc.structures.platform.layout import Layout


def bare_floor(
    basis: Basis, layout: Layout, braced: bool, deck: SizedDeck | None = None, girder: Section | None = None
) -> Floor:
    """Sizes the deck and its beams. The girders are not yet sized, and are taken to be like ``girder``."""
    flanges, deck = Flanges(), deck or size_deck(basis, layout)
    if girder and girder.shape == "rolled-i":
        support = Support(girder.tw, girder.b, flange_at_web(girder))
        flanges = Flanges(support, Bearer(BEAM_GAP / 2, girder.tw, girder.r), max(girder.b, 150.0))
    beam = deck_beam(basis, layout, deck, flanges)
    if not layout.on_seats and (needed := float(up(beam.bar.section.b / 2 + BESIDE_BEAM, 10))) > layout.end_beam:
        return bare_floor(basis, replace(layout, end_beam=needed), braced, None, girder)
    return Floor(basis, layout, deck, beam, {}, braced, LateralForces({}, {})).held_by(braced)


@dataclass(frozen=True)
class _BeamsOnGirders:
    """A beam's end must clear the girders that carry it, and the girders carry the beams' weight."""

    floor: Floor
    flanges: Flanges | None = None
    """What the beams were sized for; None while that is the first guess."""

    def analyse(self) -> Floor:
        """Each beam is a simple span, whose reactions the floor gives as the girders' loads."""
        return self.floor

    def size(self, forces: Floor) -> Floor:
        return replace(forces, girders=girders_of(forces))

    def revised(self, sized: Floor) -> "_BeamsOnGirders | None":
        found = flanges_of(sized)
        flanges = self.flanges.widened(found) if self.flanges else found
        if flanges == self.flanges or (self.flanges and not sized.ok):
            return None
        return _BeamsOnGirders(replace(sized, beam=deck_beam(sized.basis, sized.layout, sized.deck, flanges)), flanges)


def with_girders(floor: Floor) -> Floor:
    """Sizes the girders, and the deck beams again until the two agree."""
    sized, settled = size_structure(_BeamsOnGirders(floor))
    return replace(with_shortest_copes(sized), settled=settled)
