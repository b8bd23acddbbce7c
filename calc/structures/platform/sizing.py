"""The search for a platform: the lightest floor that can be made, and then what stands under it."""

from collections.abc import Iterator
from dataclasses import replace

from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.platform.casting import casting_warnings
from stanchion.calc.structures.platform.clearances import Clearances
from stanchion.calc.structures.platform.floor import Floor, with_girders
from stanchion.calc.structures.platform.frame import PlatformFrame
from stanchion.calc.structures.platform.girder_end import FIRST_BEAM
from stanchion.calc.structures.platform.girder_support import on_possible_support
from stanchion.calc.structures.platform.layout import layouts, spare_layouts
from stanchion.calc.structures.platform.pitch import Floors
from stanchion.calc.structures.platform.shipping import setbacks
from stanchion.calc.structures.platform.sized import SizedPlatform
from stanchion.calc.structures.platform.supports import size_supports, supported
from stanchion.calc.wording import text


def size_platform(project: Project, platform: Platform) -> SizedPlatform:
    """The input must be free of ``platform_problems``. If nothing fits, the result is the best attempt."""
    sized = on_possible_support(project, platform, _lightest)
    return replace(sized, warnings=casting_warnings(sized.frame, on_axes=bool(sized.columns)))


def _lightest(project: Project, platform: Platform) -> SizedPlatform:
    attempts: list[SizedPlatform] = []
    masses: dict[float, float] = {}
    too_close = 0.0
    for floor in _floors(project, platform, masses):
        first_gap = min(map(floor.layout.end_gap, range(len(platform.spans))))
        if first_gap <= too_close:
            continue
        floor = with_girders(floor)
        if attempts:
            note = text("platform.fallback.pitch", pitch=attempts[0].frame.floor.layout.pitch)
            floor = replace(floor, deck=replace(floor.deck, assumptions=(note, *floor.deck.assumptions)))
        bare = SizedPlatform(PlatformFrame(floor, Clearances()), ())
        attempts.append(size_supports(floor, _on_supports) if floor.ok else bare)
        if attempts[-1].columns and not _first_beam_too_close(attempts[-1]):
            break
        too_close = first_gap if attempts[-1].columns else too_close
    finished = [attempt for attempt in attempts if attempt.columns]
    best = attempts[-1] if attempts[-1].ok else (finished or attempts)[0]
    return replace(best, tried=tuple(sorted(masses.items())))


def _floors(project: Project, platform: Platform, masses: dict[float, float]) -> Iterator[Floor]:
    """Yields the floors that are worth their girders, the lightest first; if there is none, one that shows why.

    ``masses`` is kept filled with the mass of each floor that has been compared, by its pitch.
    """
    usual, hopeless, any_worth = layouts(platform), [], False
    basis = basis_of(project.model_copy(update={"grid": usual[0].grid(project.language)}), platform)
    for options in (usual, spare_layouts(platform)):
        floors = Floors(basis, options, platform.stability != "fixed")
        for floor, may_be_carried in floors:
            masses |= floors.masses
            if not (floor.ok and may_be_carried):
                hopeless.append(floor)
                break
            any_worth = True
            yield floor
    if not any_worth:
        yield hopeless[0]


def _first_beam_too_close(sized: SizedPlatform) -> bool:
    """Whether a deep column leaves no room for the first deck beam, which a wider pitch would mend."""
    checks = (check for girder in sized.girders.values() for check in girder.checks)
    return sized.frame.floor.layout.on_seats and any(check.id == FIRST_BEAM and not check.ok for check in checks)


def _on_supports(floor: Floor) -> SizedPlatform:
    return _without_needless_splices(supported(floor))


def _without_needless_splices(sized: SizedPlatform) -> SizedPlatform:
    """A girder on seats is shorter than its span by a column's depth, and so may turn out to go in fewer pieces."""
    floor = replace(sized.frame.floor, setbacks=setbacks(sized.frame))
    same = (
        floor.splice(key) == each.bar.duty.splice and len(each.bar.splices) < 2 for key, each in floor.girders.items()
    )
    if all(same) or not sized.columns:
        return sized
    floor = with_girders(floor)
    fewer = sum(len(each.bar.splices) for each in floor.girders.values()) < sum(
        len(each.bar.splices) for each in sized.frame.floor.girders.values()
    )
    return whole if floor.ok and fewer and (whole := supported(floor)).ok else sized
