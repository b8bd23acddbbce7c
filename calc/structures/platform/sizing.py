"""The search for a platform: the lightest floor that can be made, and then what stands under it."""

from dataclasses import replace

from stanchion.calc.core.check import Rule, record_all
from stanchion.calc.core.formula import given
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.platform.casting import casting_warnings
from stanchion.calc.structures.platform.clearances import Clearances
from stanchion.calc.structures.platform.floor import Floor, bare_floor, mass_of_floor, with_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.layout import layouts
from stanchion.calc.structures.platform.shipping import setbacks
from stanchion.calc.structures.platform.sized import SizedPlatform
from stanchion.calc.structures.platform.supports import size_supports, supported
from stanchion.calc.wording import text

_PITCHES_TRIED = 3
_SHORTEST_COLUMN = 1500.0  # under the girders


def size_platform(project: Project, platform: Platform) -> SizedPlatform:
    """The input must be free of ``platform_problems``. If nothing fits, the result is the best attempt."""
    sized = _lightest(project, platform)
    return replace(sized, warnings=casting_warnings(sized.frame, on_axes=bool(sized.columns)))


def _lightest(project: Project, platform: Platform) -> SizedPlatform:
    options = layouts(platform)
    basis = basis_of(project.model_copy(update={"grid": options[0].grid(project.language)}), platform)
    floors = [bare_floor(basis, layout, platform.stability != "fixed") for layout in options]
    floors.sort(key=lambda floor: (not floor.ok, mass_of_floor(floor)))
    tried = tuple(sorted((floor.layout.pitch, mass_of_floor(floor)) for floor in floors if floor.ok))
    attempts = []
    for bare in floors[:_PITCHES_TRIED]:
        attempts.append(_with_headroom(with_girders(bare)))
        if attempts[-1].ok:
            break
    else:
        return SizedPlatform(PlatformFrame(attempts[0], Clearances()), (), tried=tried)
    return replace(size_supports(attempts[-1], _on_supports), tried=tried)


def _on_supports(floor: Floor) -> SizedPlatform:
    return _without_needless_splices(supported(floor))


def _without_needless_splices(sized: SizedPlatform) -> SizedPlatform:
    """A girder on seats is shorter than its span by a column's depth, and so may turn out to go in one piece."""
    floor = replace(sized.frame.floor, setbacks=setbacks(sized.frame))
    if all(floor.splice(key) == girder.bar.duty.splice for key, girder in floor.girders.items()):
        return sized
    floor = _with_headroom(with_girders(floor))
    return whole if floor.ok and (whole := supported(floor)).ok else sized


def _with_headroom(floor: Floor) -> Floor:
    """A girder fails if it leaves no room for a column under it, or if its given depth is more than is allowed."""
    girders, platform = {}, floor.layout.platform
    for key, girder in floor.girders.items():
        underside = floor.girder_top - girder.bar.section.h
        least, free = given("l_min", _SHORTEST_COLUMN, "mm"), given("l", underside - platform.base_level, "mm")
        rules = [Rule("platform.headroom", "practice", least, free, detailing=True)]
        if platform.depth_max:
            depth, greatest = given("h", platform.level - underside, "mm"), given("h_max", platform.depth_max, "mm")
            rules.append(Rule("platform.depth", "practice", depth, greatest, detailing=True))
        failed = [check for check in record_all(rules) if not check.ok]
        advice = tuple(text(check.id.replace(".", ".advice.")) for check in failed)
        blocked = replace(girder.span, checks=(*girder.span.checks, *failed), advice=advice)
        girders[key] = replace(girder, span=blocked) if failed else girder
    return replace(floor, girders=girders)
