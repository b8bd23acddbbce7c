"""A gusset that stands alone on the flange of an I or on the wall of a box."""

from collections.abc import Sequence
from dataclasses import replace

from stanchion.calc.core.check import Check, Rule, record_all
from stanchion.calc.core.formula import given, let, sqrt
from stanchion.calc.core.search import down
from stanchion.calc.design.fitting import Face
from stanchion.calc.fastening.fillet import CRATER
from stanchion.calc.joints.attachments.parts import GROUP, BarEnd, Gusset, sized_weld
from stanchion.calc.joints.fittings.loads import multiplanar_factor
from stanchion.calc.joints.fittings.wall import Behind, Footprint, Wall
from stanchion.calc.joints.record import record_joint
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.duty import NEAR, FaceLoad
from stanchion.calc.members.strut.stem import Stem

_BEHIND = 80.0  # how far a diagonal's gusset runs on beyond where the bar's line meets the wall
_FACES: dict[tuple[str, int], Face] = {("x", 1): "+x", ("x", -1): "-x", ("y", 1): "+y", ("y", -1): "-y"}


def face_load(bar: BarEnd) -> FaceLoad:
    return FaceLoad(_FACES[bar.axis, bar.side], bar.level)


def gusset_on_wall(stem: Stem, statics: Statics, bar: BarEnd, bars: Sequence[BarEnd]) -> tuple[Gusset, list[Check]]:
    """Sizes the welds of one bar's gusset, and checks the wall under it. ``bars`` are all that meet the column."""
    basis, wall = stem.basis, _wall(stem, statics, bar, bars)
    crossing, (low, high) = bar.level + wall.offset * bar.slope, bar.levels
    cut = max(float(down(wall.offset * abs(bar.slope) - _BEHIND, 10)), 0.0)
    low, high = (low + cut, high) if bar.slope > 0 else (low, high - cut)
    H, V, height = given("H", bar.H, "N"), given("V", bar.V, "N"), given("h", high - low, "mm")
    M, length = (
        let("M", H * given("e", abs((low + high) / 2 - crossing), "mm"), "Nmm"),
        let("l_w", height - CRATER, "mm"),
    )
    across, along = let("q_H", H / length + 6 * M / length**2, "N/mm"), let("q_V", V / length, "N/mm")
    plate, flow = basis.steel().plate(bar.thickness), sqrt(across**2 + along**2) / 2
    weld, rules = sized_weld(basis, "gusset_weld", (plate, wall.strength), flow, length)
    stress = let("sigma", sqrt(across**2 + 3 * along**2) / given("t", bar.thickness, "mm"), "MPa")
    rules.append(Rule(f"{GROUP}.gusset", "8.2.1", stress, plate.Ry * basis.joint_gamma_c))
    if stem.section.hollow:
        taken = given("t", bar.thickness, "mm") + 2 * given("k_f", weld.leg, "mm")
        fits = Rule(f"{GROUP}.fits", "practice", taken, given("b_0", wall.flat, "mm"), detailing=True)
        local = [*wall.rules(GROUP, Footprint(bar.thickness, height, V, H, M)), fits]
    else:
        # A diagonal only pulls, so the web behind the gusset cannot buckle.
        web = let("sigma", across / given("t_w", stem.section.tw, "mm"), "MPa")
        rules.append(Rule(f"{GROUP}.web", "8.2.2", web, stem.web.Ry * basis.joint_gamma_c))
        seam = stem.flange_weld and replace(stem.flange_weld, id=f"{GROUP}.flange_weld")
        local = [rule for rule in seam.rules(let("q", flow, "N/mm")) if not rule.detailing] if seam else []
    checks = [*record_all(rules), *record_joint(GROUP, local, statics.shaft.combinations)]
    return Gusset(bar, (low, high), wall.offset, weld), checks


def _wall(stem: Stem, statics: Statics, bar: BarEnd, bars: Sequence[BarEnd]) -> Wall:
    """Gussets that are near each other on one face share its resistance equally."""
    own, loads = face_load(bar), [face_load(each) for each in bars]
    sharing = sum(each.face == own.face and abs(each.level - own.level) < NEAR / 2 for each in loads)
    behind = Behind() if any(own.faces(each) for each in loads) else None
    left = multiplanar_factor(stem.duty, own.face, own.level) / sharing
    return Wall(
        stem, own.face, statics.diagrams.between(*bar.levels) if statics.diagrams else statics.shaft, behind, left
    )
