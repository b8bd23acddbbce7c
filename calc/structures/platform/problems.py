"""Bad input in ``[platform]``."""

import math

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import thickness_problems
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.problem import Problem
from stanchion.calc.design.project import Project
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.beam.problems import section_problems, service_problems, splice_problems
from stanchion.calc.structures.beam.section_type import type_of
from stanchion.calc.structures.platform.deck import SLAB_LOADS, SLABS
from stanchion.calc.structures.platform.layout import given_layout
from stanchion.calc.structures.platform.support_problems import support_problems
from stanchion.calc.wording import text

_THINNEST_SLAB = 60.0
_CLOSEST_BEAMS = 250.0


def platform_problems(project: Project, platform: Platform) -> list[Problem]:
    if problems := service_problems(project, platform):
        return problems
    basis = basis_of(project, platform)
    problems = [
        *section_problems(basis, "beam", platform.beam, type_of(platform.beam), max(platform.bays)),
        *_narrowing_problems(platform),
        *_girder_problems(basis, platform),
        *splice_problems(platform.splice, max(platform.spans)),
        *(_gaps_problems(platform) or _deck_problems(basis, platform)),
        *support_problems(basis, platform),
    ]
    if project.grid:
        problems.append(Problem((), text("platform.problem.grid")))
    return problems


def _narrowing_problems(platform: Platform) -> list[Problem]:
    keys = (key for key in ("b_end", "change") if getattr(platform.beam, key) not in (None, platform.beam.b))
    return [Problem(("beam", key), text("platform.problem.narrowed_beam")) for key in keys]


def _girder_problems(basis: Basis, platform: Platform) -> list[Problem]:
    asked, splice, shape = platform.girder, platform.splice, type_of(platform.girder)
    # Where either type may be chosen, the keys need only suit one of them.
    problems = section_problems(basis, "girder", asked, shape or "welded-i", min(platform.spans))
    if problems and not shape:
        problems = section_problems(basis, "girder", asked, None, min(platform.spans))
    if shape == "rolled-i" and splice.wanted is not False:
        keys = (key for key in ("wanted", "at") if getattr(splice, key))
        problems += [Problem(("splice", key), text("beam.problem.rolled_splice")) for key in keys]
    return problems


def _gaps_problems(platform: Platform) -> list[Problem]:
    if not platform.gaps:
        return []
    if len(platform.gaps) not in (1, len(platform.spans)):
        return [
            Problem(("gaps",), text("platform.problem.gaps_count", given=len(platform.gaps), spans=len(platform.spans)))
        ]
    layout = given_layout(platform)
    for span, (length, count) in enumerate(zip(platform.spans, layout.gaps, strict=True)):
        run, sizes = layout.run(span), {"span": length, "count": count}
        if run / count < _CLOSEST_BEAMS:
            most = int(run // _CLOSEST_BEAMS)
            return [Problem(("gaps",), text("platform.problem.gaps_close", **sizes, least=_CLOSEST_BEAMS, most=most))]
        if platform.pitch and run / count > platform.pitch + 1e-6:
            sizes |= {"gap": round(run / count), "pitch": platform.pitch, "least": math.ceil(run / platform.pitch)}
            return [Problem(("gaps",), text("platform.problem.gaps_pitch", **sizes))]
    return []


def _deck_problems(basis: Basis, platform: Platform) -> list[Problem]:
    if platform.deck == "steel":
        return thickness_problems(("deck_thickness",), basis.steel(), platform.deck_thickness)
    if platform.deck_thickness:
        thin = platform.deck_thickness < _THINNEST_SLAB
        return [Problem(("deck_thickness",), text("platform.problem.thin_slab", least=_THINNEST_SLAB))] * thin
    pitch = given_layout(platform).pitch if platform.gaps else platform.pitch or 0.0
    beyond = platform.live_load > SLAB_LOADS[-1] or pitch > max(SLABS)
    return [Problem(("deck_thickness",), text("platform.problem.slab", load=SLAB_LOADS[-1], span=max(SLABS)))] * beyond
