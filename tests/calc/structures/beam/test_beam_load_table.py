"""A lone beam's table of loads and its diagrams, against sums and statics by hand."""

from pytest import approx

from stanchion.calc.design.beam import Beam
from stanchion.calc.structures.beam.load_table import beam_loads
from tests.support.beams import BARE, BEAM, beam_of
from tests.support.load_tables import at_place, envelope_of, line_of, lines_of


def test_the_loads_add_up_to_the_reactions():
    forces = [{"at": 1500, "dead": 10, "live": 20}, {"at": 3000, "dead": 10}]
    keys = {"dead_load": 5, "gamma_n": 1.1, "point_loads": forces, "section": {"name": "40Б1"}}
    table = beam_loads(Beam.model_validate(BEAM | keys), beam_of(**keys).bar)
    own = 56.6 * 9.81e-3  # the catalogue's kg/m
    q = 1.1 * (1.1 * 5 + 1.2 * 20 + 1.05 * own)
    first, second = 1.1 * (11e3 + 24e3), 1.1 * 11e3
    assert line_of(table, "own_weight").characteristic == approx(own, rel=2e-3)
    assert line_of(table, "total.even").design == approx(q, rel=1e-4)
    whole, reactions = line_of(table, "total.beam"), lines_of(table, "reaction")
    assert (whole.characteristic, whole.design) == approx(((25 + own) * 6000 + 40e3, q * 6000 + first + second), 1e-4)
    assert reactions[0].design == approx(q * 3000 + 0.75 * first + 0.5 * second, rel=1e-4)
    assert sum(each.design for each in reactions) == approx(whole.design)
    assert sum(each.characteristic for each in reactions) == approx(whole.characteristic)
    assert line_of(table, "dead", 1).place.say("en") == "x = 1500, 3000 mm"


def test_the_shear_jumps_under_a_force_and_the_moment_peaks_there():
    (bar,) = beam_of(**BARE, live_load=0, point_loads=[{"at": 2000, "live": 90}]).element("B1", 1).figures()
    assert [each.kind for each in bar.envelopes] == ["M", "Q"]
    assert at_place(envelope_of(bar, "Q"), 2000)[0] == approx([60e3, -30e3])
    assert envelope_of(bar, "M").peak == approx(120e6)
