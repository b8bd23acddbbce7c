"""Small frames that the tests of the analysis share. The section is an IPE 300."""

from stanchion.calc.analysis import HINGE, RIGID, Bar, Frame, Material, Node, Section, Support

STEEL = Material(210_000, 81_000, 1.2e-5)
IPE = Section(5380, 8356e4, 604e4, 20.1e4, 126_000e6)
L = 6000.0
EA, EI, EIZ, GIT, EIW = STEEL.E * IPE.A, STEEL.E * IPE.Iy, STEEL.E * IPE.Iz, STEEL.G * IPE.It, STEEL.E * IPE.Iw
FORKS = (Support("A", RIGID, RIGID, RIGID, RIGID), Support("B", y=RIGID, z=RIGID, rx=RIGID))


def simple_beam(supports=FORKS, section=IPE, plane=False, warping=False, **bar):
    """Return a level bar along X, from node A to node B."""
    bars = [Bar("beam", "A", "B", section, STEEL, **bar)]
    return Frame([Node("A"), Node("B", L)], bars, supports, plane, warping)


def cantilever(section=IPE, **options):
    """Return the same bar, fixed at A and free at B."""
    return simple_beam([Support.fixed("A", warp=RIGID)], section, **options)


def portal(column=IPE, beam=IPE, span=L, height=4000.0, foot=Support.fixed, material=STEEL, plane=True):
    """Return a frame with the feet A and D and the knees B and C."""
    nodes = [Node("A"), Node("B", z=height), Node("C", span, z=height), Node("D", span)]
    bars = [
        Bar("left", "A", "B", column, material),
        Bar("beam", "B", "C", beam, material),
        Bar("right", "D", "C", column, material),
    ]
    return Frame(nodes, bars, [foot("A"), foot("D")], plane)


def braced_bay(diagonals=("AC", "DB"), area=300.0):
    """Return a hinged plane bay of 4 by 3 m, with tension-only diagonals that are named after their nodes."""
    frame = portal(span=4000.0, height=3000.0, foot=Support.pinned)
    bars = [bar._replace(start_connection=HINGE, end_connection=HINGE) for bar in frame.bars]
    ties = [Bar(name, *name, Section(area), STEEL, tension_only=True) for name in diagonals]
    return frame._replace(bars=[*bars, *ties])
