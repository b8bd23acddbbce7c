"""The plates on the web of an I. A force across the web goes to the flanges through a diaphragm, and never bends it."""

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import Term, given, let
from stanchion.calc.core.search import down, up
from stanchion.calc.fastening.fillet import CRATER, Fillet
from stanchion.calc.joints.attachments.parts import CORNER, GROUP, BarEnd, Diaphragm, Gusset, sized_weld
from stanchion.calc.members.joint import Stretch
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.wording import text

_NARROWEST = 150.0  # leaves a weld of the least length beyond a diaphragm's cut corner
_USUAL_FLOW = 1400.0  # N/mm on a pair of fillet welds
_WELD_NAMES = {"beam": "fin", "strut": "strut_gusset", "diagonal": "web_gusset"}


def least_flange_width(force: float) -> float:
    """Returns the width of an I whose diaphragms have room for the welds that pass on this level force."""
    return float(up(max(_NARROWEST, 2 * (force / _USUAL_FLOW + CORNER + CRATER + 10)), 10))


def size_diaphragm(stem: Stem, side: int, levels: Stretch, force: float) -> tuple[Diaphragm, list[Rule]]:
    """The diaphragm spans between the flanges, under a level ``force`` at its middle."""
    basis, section, H = stem.basis, stem.section, given("H", force, "N")
    plate, corner = basis.steel().plate(levels[1] - levels[0]), max(CORNER, float(up(stem.root + 2, 5)))
    width, run = given("b", _outstand(stem), "mm"), _run(_outstand(stem) - corner)
    to_web = Fillet(f"{GROUP}.shelf_to_web", basis, plate, stem.web).sized()
    to_flange, rules = sized_weld(basis, "shelf_to_flange", (plate, stem.flange), H / (4 * run), run)
    t, span = given("t", plate.t, "mm"), given("h_w", section.h - 2 * section.tf, "mm")
    shear = let("tau", 1.5 * H / (2 * t * (width - corner)), "MPa")
    # A strip of web as wide as ten of its thicknesses is the diaphragm's flange.
    strip = 10 * given("t_w", section.tw, "mm") ** 2
    modulus = let("W", t * width**2 * (t * width + 4 * strip) / (6 * (t * width + 2 * strip)), "mm3")
    bending = let("sigma", H * span / (4 * modulus), "MPa")
    return Diaphragm(side, levels, span.value, width.value, corner, (to_web, to_flange)), [
        Rule(f"{GROUP}.shelf_shear", "8.2.1", shear, plate.Rs * basis.joint_gamma_c, force > 0),
        Rule(f"{GROUP}.shelf_bending", "8.2.1", bending, plate.Ry * basis.joint_gamma_c, force > 0),
        *to_web.rules(),
        *rules,
    ]


def gusset_on_web(stem: Stem, bar: BarEnd, cap_plate: float) -> tuple[Gusset, list[Rule]]:
    """The web takes the upright force, and the diaphragm the level one.

    A beam's fin plate also runs up to the cap plate, which is ``cap_plate`` thick and shares the level force.
    """
    assert bar.diaphragm
    basis, section, (low, high) = stem.basis, stem.section, bar.levels
    H, V, held_by = given("H", bar.H, "N"), given("V", bar.V, "N"), bar.diaphragm[1] - bar.diaphragm[0]
    if bar.role == "beam":
        high, held_by = high - cap_plate, min(held_by, cap_plate)
        H = let("H_1", given("k", max(bar.level - low, high - bar.level) / (high - low)) * H, "N")
    elif bar.role == "strut":
        # The weld to the web and the diaphragm's own bending take the couple; the former is checked for all of it.
        V = let("V", H * given("e", bar.level - low, "mm") / given("c", min(bar.reach, _outstand(stem)), "mm"), "N")
    plate, name = basis.steel().plate(bar.thickness), _WELD_NAMES[bar.role]
    upright = _run(high - low - CORNER * (2 if bar.role == "beam" else 1))
    level = _run(min(bar.reach - section.tw / 2, _outstand(stem)) - CORNER)
    to_web, web_rules = sized_weld(basis, f"{name}_to_web", (plate, stem.web), V / (2 * upright), upright)
    parts = plate, basis.steel().plate(held_by)
    to_shelf, shelf_rules = sized_weld(basis, f"{name}_to_shelf", parts, H / (2 * level), level)
    shear = let("tau", H / (level * given("t", bar.thickness, "mm")), "MPa")
    # The flanges of some rolled sections thicken towards the web.
    clear = given("h_w", section.h - 2 * section.tf - section.slope * section.b / 2, "mm")
    fits, title = ("beam_fits", None) if bar.role == "beam" else ("angle_fits", text("supports.attachments.fits"))
    return Gusset(bar, (low, high), section.tw / 2, to_web, to_shelf), [
        Rule(f"{GROUP}.plate_shear", "8.2.1", shear, plate.Rs * basis.joint_gamma_c, bar.H > 0),
        *web_rules,
        *shelf_rules,
        Rule(f"{GROUP}.{fits}", "practice", given("b", bar.width, "mm"), clear, title=title, detailing=True),
    ]


def _outstand(stem: Stem) -> float:
    """Returns the width of a diaphragm: as much as the flanges allow."""
    return float(down((stem.section.b - stem.section.tw) / 2, 10))


def _run(length: float) -> Term:
    return let("l_w", given("l", max(length, CRATER + 1), "mm") - CRATER, "mm")
