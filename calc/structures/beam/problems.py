"""Bad input in ``[[beam]]``, and in the tables that a platform shares with it."""

from itertools import pairwise

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import grade_problems, thickness_problems
from stanchion.calc.design.beam import Beam, BeamSection, GirderSplice, Service
from stanchion.calc.design.problem import Problem
from stanchion.calc.design.project import Project
from stanchion.calc.members.beam.bar import TAPER
from stanchion.calc.members.beam.rolled import rolled_candidates, standard_of
from stanchion.calc.sections import catalogue
from stanchion.calc.sections.naming import standard_name
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.beam.section_type import ROLLED_KEYS, WELDED_KEYS, type_of
from stanchion.calc.wording import text

_SHALLOWEST = 300.0  # of a welded girder, whose stiffeners and ribs need room
_SHORTEST_PIECE = 500.0


def beam_problems(project: Project, beam: Beam) -> list[Problem]:
    if problems := service_problems(project, beam):
        return problems
    shape = type_of(beam.section)
    problems = section_problems(basis_of(project, beam), "section", beam.section, shape, beam.span)
    if not (beam.dead_load or beam.live_load or any(load.dead or load.live for load in beam.point_loads)):
        problems.append(Problem(("live_load",), text("beam.problem.no_load")))
    problems += [
        Problem(("point_loads", index, "at"), text("beam.problem.off_span", at=load.at, most=beam.span - 100))
        for index, load in enumerate(beam.point_loads)
        if load.at > beam.span - 100
    ]
    if beam.restraint_spacing and (beam.restraint == "continuous" or beam.restraint_spacing > beam.span / 2):
        problems.append(Problem(("restraint_spacing",), text("beam.problem.restraint", most=beam.span / 2)))
    if shape == "rolled-i":
        asking = (key for key in ("wanted", "at") if getattr(beam.splice, key) and beam.splice.wanted is not False)
        problems += [Problem(("splice", key), text("beam.problem.rolled_splice")) for key in asking]
    return problems + splice_problems(beam.splice, beam.span)


def splice_problems(splice: GirderSplice, span: float) -> list[Problem]:
    """The given places must lie in the span, which for a platform is the longest, and apart from each other."""
    places, most = sorted(splice.at or ()), span - _SHORTEST_PIECE
    if places and places[-1] > most:
        return [Problem(("splice", "at"), text("beam.problem.splice_off_span", at=places[-1], most=most))]
    if any(end - start < _SHORTEST_PIECE for start, end in pairwise(places)):
        return [Problem(("splice", "at"), text("beam.problem.splices_close", least=_SHORTEST_PIECE))]
    return []


def service_problems(project: Project, service: Service) -> list[Problem]:
    if project.code != "SP16":
        return [Problem((), text("beam.problem.code", code=project.code))]
    return grade_problems(basis_of(project, service), ("steel",), service.steel)


def section_problems(basis: Basis, table: str, asked: BeamSection, shape: str | None, span: float) -> list[Problem]:
    """The faults of a section's keys. ``shape`` is None where either type may be chosen."""
    foreign = {"rolled-i": WELDED_KEYS, "welded-i": ROLLED_KEYS, None: ()}[shape]
    keys = [key for key in foreign if getattr(asked, key)] + ["type"] * (asked.type not in (None, shape))
    if keys:
        return [Problem((table, key), text("beam.problem.not_for_type", type=shape)) for key in keys]
    problems = _rolled(basis, table, asked) if shape != "welded-i" else []
    problems = problems or (_welded(basis, table, asked, span) if shape == "welded-i" else [])
    if problems or not asked.h_max:
        return problems
    depth = float(rolled_candidates(asked).h.max()) if asked.name else asked.h or 0.0
    return [Problem((table, "h_max"), text("beam.problem.deeper", h=depth))] * (depth > asked.h_max)


def _rolled(basis: Basis, table: str, asked: BeamSection) -> list[Problem]:
    standard = standard_of(asked)
    if standard is None:
        known = tuple(map(standard_name, catalogue.standards_of("rolled-i")))
        return [Problem((table, "standard"), text("shaft.problem.standard", standard=asked.standard, known=known))]
    if asked.name and not catalogue.own_name(standard, asked.name):
        nearest = catalogue.nearest_names(standard, asked.name)
        reason = text("beam.problem.name", name=asked.name, standard=standard_name(standard), nearest=nearest)
        return [Problem((table, "name"), reason)]
    if not len(rolled_candidates(asked)):
        return [Problem((table, "h_max"), text("beam.problem.shallow", least=catalogue.listed(standard).h.min()))]
    return grade_problems(basis, ("steel",), basis.conditions.steel, "parallel-flange")


def _welded(basis: Basis, table: str, asked: BeamSection, span: float) -> list[Problem]:
    steel, thickest = basis.steel(), max(asked.tf or 0, asked.tw or 0)
    problems = [each for key in ("tw", "tf") for each in thickness_problems((table, key), steel, getattr(asked, key))]
    least = max(_SHALLOWEST, 6 * thickest)
    limits = {"h": least, "h_max": least, "b": 100 + thickest, "b_end": 100 + thickest}
    problems += [
        Problem((table, key), text("beam.problem.small", least=limit))
        for key, limit in limits.items()
        if (getattr(asked, key) or limit) < limit
    ]
    if asked.b and asked.b_end and asked.b_end > asked.b:
        problems.append(Problem((table, "b_end"), text("beam.problem.wider", b=asked.b)))
    taper = ((asked.b or 0) - (asked.b_end or asked.b or 0)) / 2 * TAPER
    if asked.change and not span / 20 <= asked.change < 0.4 * span - max(taper, 0):
        most = 0.4 * span - max(taper, 0)
        problems.append(Problem((table, "change"), text("beam.problem.change", least=span / 20, most=most)))
    return problems
