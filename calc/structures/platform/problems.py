"""Bad input in ``[platform]``."""

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import thickness_problems
from stanchion.calc.design.platform import Platform
from stanchion.calc.design.problem import Problem
from stanchion.calc.design.project import Project
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.beam.problems import section_problems, service_problems
from stanchion.calc.structures.platform.deck import SLAB_LOADS, SLABS
from stanchion.calc.structures.platform.support_problems import support_problems
from stanchion.calc.wording import text

_THINNEST_SLAB = 60.0


def platform_problems(project: Project, platform: Platform) -> list[Problem]:
    if problems := service_problems(project, platform):
        return problems
    basis = basis_of(project, platform)
    problems = [
        *section_problems(basis, "beam", platform.beam, "rolled-i", max(platform.bays)),
        *section_problems(basis, "girder", platform.girder, "welded-i", min(platform.spans)),
        *_deck_problems(basis, platform),
        *support_problems(basis, platform),
    ]
    if project.grid:
        problems.append(Problem((), text("platform.problem.grid")))
    return problems


def _deck_problems(basis: Basis, platform: Platform) -> list[Problem]:
    if platform.deck == "steel":
        return thickness_problems(("deck_thickness",), basis.steel(), platform.deck_thickness)
    if platform.deck_thickness:
        thin = platform.deck_thickness < _THINNEST_SLAB
        return [Problem(("deck_thickness",), text("platform.problem.thin_slab", least=_THINNEST_SLAB))] * thin
    beyond = platform.live_load > SLAB_LOADS[-1] or (platform.pitch or 0) > max(SLABS)
    return [Problem(("deck_thickness",), text("platform.problem.slab", load=SLAB_LOADS[-1], span=max(SLABS)))] * beyond
