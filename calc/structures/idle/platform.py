"""The keys of ``[platform]`` that have no effect."""

from stanchion.calc.design.platform import Platform
from stanchion.calc.members.beam.sized import SizedBeam
from stanchion.calc.structures.idle.condition import Idle, IdleKeys, idle_among
from stanchion.calc.structures.idle.section import idle_in_section
from stanchion.calc.structures.platform.column_types import asked_shaft
from stanchion.calc.structures.platform.sized import SizedPlatform


def _asked(sized: SizedPlatform) -> Platform:
    return sized.frame.floor.layout.platform


def _girders(sized: SizedPlatform) -> list[SizedBeam]:
    return list(sized.frame.floor.girders.values())


_CONDITIONS: tuple[Idle[SizedPlatform], ...] = (
    Idle("gamma_f_dead", lambda p: not _asked(p).dead_load, "no_dead_load"),
    Idle("casting construction_load", lambda p: _asked(p).deck != "concrete", "no_slab"),
    Idle("brace_slenderness braced_spans braced_bays brace.*", lambda p: not p.frame.braced, "no_bracing"),
    Idle(
        "splice.bolt splice.surface splice.at", lambda p: not any(g.bar.duty.splice for g in _girders(p)), "not_spliced"
    ),
    Idle("splice.under_loads", lambda p: _asked(p).splice.under_loads, "bolted_beams"),
    Idle("beam.butt_tested", lambda p: True, "rolled_flanges"),
    Idle("girder.change girder.butt_tested", lambda p: not any(g.bar.change for g in _girders(p)), "not_narrowed"),
)


def idle_in_platform(sized: SizedPlatform) -> IdleKeys:
    found, asked = idle_among(_asked(sized), sized, _CONDITIONS), _asked(sized).column
    for column in sized.columns[:1]:
        given = asked_shaft(asked, sized.frame.column_type)
        sizes = {key: getattr(column.shaft.resolved, key) for key in ("h", "b", "tw", "tf", "name", "standard")}
        found |= {
            ("column", *key[1:]): why for key, why in idle_in_section(given, given.model_copy(update=sizes)).items()
        }
    return found
