"""The analysis against published values, closed forms and PyNiteFEA. docs/validation/analysis.md gives the sources."""

import math

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx
from scipy.optimize import brentq
from scipy.spatial.transform import Rotation

from stanchion.calc.analysis import (
    RIGID,
    Bar,
    Combination,
    Connection,
    Frame,
    LoadCase,
    Material,
    Node,
    NodeLoad,
    PointLoad,
    Section,
    Settlement,
    SpreadLoad,
    Support,
    VaryingSection,
    buckling,
    first_order,
    second_order,
)
from tests.support.frames import EI, EIW, EIZ, FORKS, GIT, IPE, STEEL, L, cantilever, portal, simple_beam

WITHIN = 0.005
KIP, INCH = 4448.2216, 25.4


@pytest.mark.parametrize(
    ("n", "pinned", "fixed"), [(0.1, 4.456, 1.671), (0.5, 2.635, 1.279), (1, 2.328, 1.157), (5, 2.067, 1.033)]
)
def test_the_effective_length_in_a_portal_that_sways(n, pinned, fixed):
    column = Section(1e7, IPE.Iy)  # The exact equations leave axial strain out.
    cases = [LoadCase(1, [NodeLoad(knee, (0, 0, -1e5)) for knee in "BC"])]
    assert pinned == approx(math.pi / brentq(lambda u: u * math.tan(u) - 6 * n, 0, 1.57), abs=1e-3)
    assert fixed == approx(math.pi / brentq(lambda u: math.tan(u) + u / (6 * n), 1.58, math.pi), abs=1e-3)
    for foot, mu in ((Support.pinned, pinned), (Support.fixed, fixed)):
        frame = portal(column, column._replace(Iy=n * IPE.Iy * L / 4000), foot=foot)
        assert buckling(frame, cases).effective_lengths.y[0, [0, 2]] / 4000 == approx(mu, rel=WITHIN)


def aisc(supports, shear, P, load, at):
    """Return the moment in kip·in at a share of the length, and the greatest deflection in inches."""
    section = Section(14.1 * INCH**2, 484 * INCH**4, Az=4.692 * INCH**2 if shear else math.inf)
    bar = Bar("beam", "A", "B", section, Material(29_000 * KIP / INCH**2, 11_200 * KIP / INCH**2))
    frame = Frame([Node("A"), Node("B", 336 * INCH)], [bar], supports, plane=True)
    values = second_order(frame, [LoadCase(1, [NodeLoad("B", (-P * KIP, 0, 0)), load])]).along_all([at, 0.5, 1])
    return abs(values.My[0, 0, 0]) / (KIP * INCH), np.abs(values.w).max() / INCH


@pytest.mark.parametrize(
    ("P", "exact", "with_shear"),
    [
        (0, (235.2, 0.1971), (235, 0.202)),
        (150, (268.9, 0.2246), (270, 0.230)),
        (300, (313.5, 0.2611), (316, 0.269)),
        (450, (375.4, 0.3116), (380, 0.322)),
    ],
)
def test_aisc_benchmark_with_pinned_ends(P, exact, with_shear):
    load = SpreadLoad("beam", (0, 0, -0.2 * KIP / (12 * INCH)))
    assert aisc(FORKS, False, P, load, 0.5) == approx(exact, rel=5e-4)
    assert aisc(FORKS, True, P, load, 0.5) == approx(with_shear, rel=WITHIN)


@pytest.mark.parametrize(
    ("P", "exact", "with_shear"),
    [
        (0, (336.0, 0.9009), (336, 0.907)),
        (100, (469.1, 1.3307), (470, 1.34)),
        (150, (598.7, 1.7510), (601, 1.77)),
        (200, (849.0, 2.5649), (856, 2.60)),
    ],
)
def test_aisc_benchmark_cantilever(P, exact, with_shear):
    load = NodeLoad("B", (0, 0, -KIP))
    assert aisc([Support.fixed("A")], False, P, load, 0) == approx(exact, rel=5e-4)
    assert aisc([Support.fixed("A")], True, P, load, 0) == approx(with_shear, rel=WITHIN)


def test_vogels_portal_while_it_is_elastic():
    frame = portal(Section(14_910, 25_170e4), Section(13_350, 27_690e4), 4000, 5000, material=Material(205_000, 79_000))
    cases = [LoadCase(1, [NodeLoad("B", (49e3, 0, -2800e3)), NodeLoad("C", (0, 0, -2800e3))])]
    for analysis, expected in (
        (first_order, (6.618, 68.23, 67.92, 2827.2)),
        (second_order, (7.981, 79.80, 79.45, 2832.6)),
    ):
        solved = analysis(frame, cases)
        left, right = solved.reaction("A")[0], solved.reaction("D")[0]
        assert (solved.displacement("B")[0, 0], -left[4] / 1e6, -right[4] / 1e6, right[2] / 1e3) == approx(
            expected, rel=1e-3
        )
    assert buckling(frame, cases).factors[0, 0] == approx(5.793, rel=1e-3)


@pytest.mark.parametrize("seed", range(8))
def test_a_cantilever_in_the_shape_of_an_L_turned_about_any_axis(seed):
    turn = Rotation.from_rotvec(np.random.default_rng(seed).normal(size=3) * seed).as_matrix()
    a, b, up = 3000, 2000, turn[:, 2]
    nodes = [Node(n, *(turn @ point)) for n, point in enumerate([(0, 0, 0), (a, 0, 0), (a, b, 0)])]
    bars = [Bar(n, n, n + 1, IPE, STEEL, z_axis=tuple(up)) for n in (0, 1)]
    solved = first_order(Frame(nodes, bars, [Support.fixed(0)]), [LoadCase(1, [NodeLoad(2, tuple(-100 * up))])])
    sag = 100 * ((a**3 + b**3) / (3 * EI) + a * b**2 / GIT)
    assert solved.displacement(2)[0, :3] == approx(-sag * up, abs=1e-6 * sag)


def test_a_tapered_cantilever():
    frame = cantilever(VaryingSection(lambda x: IPE._replace(Iy=IPE.Iy * (2 - x / L) ** 3)))
    solved = first_order(frame, [LoadCase(1, [NodeLoad("B", (0, 0, -1))])])
    assert solved.displacement("B")[0, 2] == approx(-(math.log(2) - 5 / 8) * L**3 / EI, rel=1e-3)


@pytest.mark.parametrize(("power", "factor"), [(2, 20.792), (4, 4 * math.pi**2)])
def test_a_tapered_strut(power, factor):
    frame = simple_beam(section=VaryingSection(lambda x: IPE._replace(Iy=IPE.Iy * (1 + x / L) ** power)), plane=True)
    found = buckling(frame, [LoadCase(1, [NodeLoad("B", (-1, 0, 0))])])
    assert found.factors[0, 0] == approx(factor * EI / L**2, rel=1e-3)


def test_the_bimoments_of_sci_p385():
    frame = cantilever(warping=True)
    frame = frame._replace(bars=[frame.bars[0]._replace(material=Material(210_000, 210_000 / 2.6))])
    solved = first_order(frame, [LoadCase(1, [NodeLoad("B", moment=(1e6, 0, 0))])])
    bimoments = -solved.along("beam", [0, 600, 1200, 3000]).B[0] / 1e9
    assert bimoments == approx([1.2764, 0.7977, 0.4984, 0.1206], rel=1e-3)
    assert solved.displacement("B")[0, 3] == approx(0.2910, rel=1e-3)


def by_three_factors(C1, C2=0.0, height=0.0, Iw=0.0):
    euler = math.pi**2 * EIZ / L**2
    return C1 * euler * (math.sqrt(Iw / IPE.Iz + GIT / euler + (C2 * height) ** 2) - C2 * height)


def critical_moment(loads, Iw=0.0, supports=FORKS):
    frame = simple_beam(supports, IPE._replace(Iw=Iw), warping=True)
    return buckling(frame, [LoadCase(1, loads)]).critical_moments[0, 0]


@pytest.mark.parametrize(
    ("psi", "C1"),
    [(1, 1.0), (0.75, 1.14), (0.5, 1.31), (0.25, 1.52), (0, 1.77), (-0.25, 2.05), (-0.5, 2.33), (-0.75, 2.57)],
)
def test_sn003_end_moments(psi, C1):
    loads = [NodeLoad("A", moment=(0, 1e6, 0)), NodeLoad("B", moment=(0, -psi * 1e6, 0))]
    assert critical_moment(loads) == approx(by_three_factors(C1), rel=WITHIN)


@pytest.mark.parametrize(
    ("load", "fixed", "C1"),
    [
        (SpreadLoad("beam", (0, 0, -1)), 0, 1.127),
        (SpreadLoad("beam", (0, 0, -1)), RIGID, 2.578),
        (PointLoad("beam", L / 2, (0, 0, -1)), 0, 1.348),
        (PointLoad("beam", L / 2, (0, 0, -1)), RIGID, 1.683),
    ],
)
def test_sn003_loads_at_the_shear_centre(load, fixed, C1):
    supports = [support._replace(ry=fixed) for support in FORKS]
    assert critical_moment([load], supports=supports) == approx(by_three_factors(C1), rel=WITHIN)


@pytest.mark.parametrize("height", [150, -150])
def test_sn003_loads_on_a_flange(height):
    """The formula of three factors is itself a fit, and a looser one for a point load."""
    spread, point = SpreadLoad("beam", (0, 0, -1), height=height), PointLoad("beam", L / 2, (0, 0, -1), height=height)
    assert critical_moment([spread], IPE.Iw) == approx(by_three_factors(1.127, 0.454, height, IPE.Iw), rel=WITHIN)
    assert critical_moment([point], IPE.Iw) == approx(by_three_factors(1.348, 0.630, height, IPE.Iw), rel=0.05)


@pytest.mark.parametrize("height", [150, -150])
def test_a_point_load_on_a_flange_against_a_series_of_sines(height):
    """The twist is a sum of sines, and the sideways bending follows from it: E·Iz·v″ = M·φ."""
    x, k = (np.arange(2000) + 0.5) * L / 2000, np.arange(1, 40, 2) * math.pi / L
    sines, middle = np.sin(np.outer(k, x)) * np.minimum(x, L - x) / 2, np.sin(k * L / 2)
    elastic, bending = np.diag(GIT * k**2 + EIW * k**4) * L / 2, sines @ sines.T * L / 2000 / EIZ
    P = brentq(
        lambda P: np.linalg.eigvalsh(elastic - P * height * np.outer(middle, middle) - P**2 * bending)[0], 1, 1e6
    )
    assert critical_moment([PointLoad("beam", L / 2, (0, 0, -1), height=height)], IPE.Iw) == approx(P * L / 4, rel=2e-4)


def random_frame(seed):
    """Return a space frame with skew bars, releases and springs, and cases with each load that both programs have."""
    chance = np.random.default_rng(seed)
    count = int(chance.integers(5, 10))
    nodes = [Node(f"n{n}", *chance.uniform(-5000, 5000, 3)) for n in range(count)]
    tree = [(int(chance.integers(n)), n) for n in range(1, count)]
    others = [(a, b) for b in range(count) for a in range(b) if (a, b) not in tree and chance.random() < 0.25]
    bars = []
    for a, b in tree + others:
        # Only bars that close a loop are released, so the frame is never a mechanism.
        releases = [[], []] if (a, b) in tree else [["rx", "ry", "rz"], ["x", "ry", "rz"]]
        ends = [Connection(**{name: 0 for name in end if chance.random() < 0.4}) for end in releases]
        section = Section(*(chance.uniform(0.3, 3, 4) * (8e3, 1e8, 3e7, 1e7)))
        bars.append(Bar(f"b{a}-{b}", f"n{a}", f"n{b}", section, STEEL, *ends))
    springs = chance.uniform(0.1, 10, 6) * np.repeat((1e3, 1e10), 3)
    supports = [
        Support.fixed("n0"),
        Support.pinned("n1"),
        Support("n2", *springs),
        Support("n3", z=RIGID, rx=springs[3]),
    ]

    def vector(size):
        return tuple(chance.normal(0, size, 3))

    settled, cases = [Settlement("n0", vector(5), vector(1e-3)), Settlement("n1", vector(5))], []
    for name in ("one", "two"):
        loads = [NodeLoad(node.name, vector(1e4), vector(1e7)) for node in nodes]
        for bar in bars:
            length = math.dist(*(nodes[int(end[1:])][1:] for end in (bar.start, bar.end)))
            at, (start, end) = chance.uniform(0, length), np.sort(chance.uniform(0, length, 2))
            loads.append(PointLoad(bar.name, at, vector(1e4), vector(1e7), local=chance.random() < 0.5))
            loads.append(SpreadLoad(bar.name, vector(5), vector(5), start, end, local=chance.random() < 0.5))
        cases.append(LoadCase(name, loads))
    return Frame(nodes, bars, supports), [*cases, LoadCase("settled", settled)]


def in_pynite(frame, cases):
    model, freedoms = FEModel3D(), ("DX", "DY", "DZ", "RX", "RY", "RZ")
    model.add_material("steel", STEEL.E, STEEL.G, 0.3, 0)
    for node in frame.nodes:
        model.add_node(*node)
    for bar in frame.bars:
        model.add_section(bar.name, *bar.section[:4])
        model.add_member(bar.name, bar.start, bar.end, "steel", bar.name)
        model.def_releases(bar.name, *(k == 0 for k in (*bar.start_connection[:6], *bar.end_connection[:6])))
    for support in frame.supports:
        model.def_support(support.node, *(k == RIGID for k in support[1:7]))
        for freedom, k in zip(freedoms, support[1:7], strict=True):
            if 0 < k < RIGID:
                model.def_support_spring(support.node, freedom, k)
    for case, load in ((each.name, load) for each in cases for load in each.loads):
        names = [kind + axis for kind in "FM" for axis in ("xyz" if getattr(load, "local", False) else "XYZ")]
        if isinstance(load, NodeLoad):
            for name, value in zip(names, load.force + load.moment, strict=True):
                model.add_node_load(load.node, name, value, case)
        elif isinstance(load, PointLoad):
            for name, value in zip(names, load.force + load.moment, strict=True):
                model.add_member_pt_load(load.bar, name, value, load.at, case)
        elif isinstance(load, SpreadLoad):
            for name, first, last in zip(names[:3], load.q, load.q_end, strict=True):
                model.add_member_dist_load(load.bar, name, first, last, load.start, load.end, case)
        else:
            for freedom, value in zip(freedoms, load.shift + load.rotation, strict=True):
                if value:
                    model.def_node_disp(load.node, freedom, value)
    model.add_load_combo("both", {"one": 1.2, "two": -0.7})
    model.analyze_linear(check_stability=False, sparse=False)
    return model


@pytest.mark.parametrize("seed", range(50))
def test_a_random_space_frame_agrees_with_pynite(seed):
    frame, cases = random_frame(seed)
    peer = in_pynite(frame, cases)
    # The two programs turn a bar about its axis by different rules.
    frame = frame._replace(bars=[bar._replace(z_axis=tuple(peer.members[bar.name].T()[2, :3])) for bar in frame.bars])
    solved = first_order(frame, cases, [Combination("both", {"one": 1.2, "two": -0.7, "settled": 1})])

    def same(ours, theirs):
        assert ours == approx(np.array(theirs), abs=1e-7 * np.abs(theirs).max())

    for kind, name in enumerate(("DX", "DY", "DZ", "RX", "RY", "RZ")):
        same(solved.displacements[0, :, kind], [getattr(node, name)["both"] for node in peer.nodes.values()])
    for kind, name in enumerate(("FX", "FY", "FZ", "MX", "MY", "MZ")):
        same(solved.reactions[0, :, kind], [getattr(node, f"Rxn{name}")["both"] for node in peer.nodes.values()])
    ours = solved.along_all([0.1, 0.45, 0.8])
    for values, method, direction in (
        (ours.N, "axial", ()),
        (-ours.T, "torque", ()),
        (ours.Qy, "shear", ("Fy",)),
        (ours.Qz, "shear", ("Fz",)),
        (-ours.My, "moment", ("My",)),
        (-ours.Mz, "moment", ("Mz",)),
        (ours.v, "deflection", ("dy",)),
        (ours.w, "deflection", ("dz",)),
    ):
        bars = zip(peer.members.values(), ours.x, strict=True)
        same(values[0], [[getattr(bar, method)(*direction, x, "both") for x in places] for bar, places in bars])
