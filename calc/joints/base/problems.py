"""What can be wrong in ``[column.base]``."""

from collections.abc import Iterator, Mapping
from typing import get_args

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import grade_problems, thickness_problems
from stanchion.calc.design.base import Base, BaseType
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.joints.base import anchors
from stanchion.calc.joints.base.anchor_steel import anchor_steel
from stanchion.calc.joints.base.methods import METHODS
from stanchion.calc.materials.concrete import concretes
from stanchion.calc.members.strut.duty import StrutDuty
from stanchion.calc.wording import text


def keys_of(key: str) -> tuple[BaseType, ...]:
    """Returns the types of base that a key applies to."""
    if key.startswith(("traverse", "diaphragm", "chair")):
        return ("traverse",)
    return ("traverse", "ribs") if key.startswith("rib") else get_args(BaseType)


def types_for(strut: StrutDuty, asked: Base) -> tuple[BaseType, ...]:
    """Returns the types of base to try, in order: the usual ones among those that the shaft and the given keys
    allow."""
    if asked.type:
        return (asked.type,)
    usual: tuple[BaseType, ...] = (
        ("plate", "ribs") if _hollow(strut) else METHODS[strut.basis.code.base_method].open_types
    )
    return tuple(kind for kind in usual if not _keys_of_other_types(asked, kind)) or usual[:1]


def base_problems(strut: StrutDuty, asked: Base, N: float | None) -> list[Problem]:
    """Returns the problems of a base's table. ``N`` is the column's force in kN, if it has only one."""
    basis = strut.basis
    steel = grade_problems(basis, ("base", "steel"), asked.steel) or [
        problem
        for key, value in asked
        if key.endswith("thickness")
        for problem in thickness_problems(("base", key), basis.steel(asked.steel), value)
    ]
    return [
        *steel,
        *concrete_problems(basis, ("base", "concrete"), asked.concrete),
        *(
            Problem(("base", key), text(f"base.problem.{why}", **values))
            for key, why, values in _faults(strut, asked, N)
        ),
    ]


def concrete_problems(basis: Basis, key: KeyPath, name: str | None) -> list[Problem]:
    classes = tuple(concretes(METHODS[basis.code.base_method].family))
    return (
        [Problem(key, text("base.problem.concrete", name=name, known=classes))] if name and name not in classes else []
    )


def _faults(strut: StrutDuty, asked: Base, N: float | None) -> Iterator[tuple[str, str, Mapping[str, object]]]:
    basis = strut.basis
    method = METHODS[basis.code.base_method]
    kind = types_for(strut, asked)[0]
    if asked.phi_b and asked.phi_b > method.greatest_gain:
        yield "phi_b", "gain", {"greatest": method.greatest_gain}
    if bool(asked.pedestal_length) != bool(asked.pedestal_width):
        yield "pedestal_width" if asked.pedestal_length else "pedestal_length", "pedestal", {}
    elif asked.phi_b and asked.pedestal_length:
        yield "phi_b", "gain_twice", {}
    if asked.anchor and asked.anchor not in anchors.DIAMETERS:
        yield "anchor", "anchor", {"known": anchors.DIAMETERS}
    if asked.anchor_end == "bent" and (asked.anchor or 0) > anchors.LARGEST_BENT:
        yield "anchor_end", "bent", {"greatest": anchors.LARGEST_BENT}
    steel = anchor_steel(basis, asked, method.anchor_steels)
    if asked.anchor_end == "bent" and steel in method.straight_steels:
        yield "anchor_end", "hook", {}
    if steel not in method.anchor_steels:
        yield "anchor_steel", "anchor_steel", {"known": tuple(text("base.name", name=n) for n in method.anchor_steels)}
    if asked.N and N is None:
        yield "N", "own_load", {}
    elif asked.N and N and asked.N < N:
        yield "N", "less_load", {"least": N}
    if kind == "traverse" and _hollow(strut):
        yield "type", "hollow", {}
    if asked.butt and not _hollow(strut):
        yield "butt", "butt", {}
    elif asked.butt and asked.milled:
        yield "milled", "switched_off", {"key": "butt"}
    for key in _keys_of_other_types(asked, kind):
        yield key, "not_for_type", {"type": kind, "types": keys_of(key)}
    allowed = {"box": (1, 2), "pipe": (1,)}.get(strut.asked.type)
    if allowed and asked.ribs is not None and asked.ribs not in allowed:
        yield "ribs", "ribs", {"known": allowed}
    for switch, prefix in (("shear_key", "key_"), ("chairs", "chair_"), ("diaphragms", "diaphragm_")):
        if getattr(asked, switch) in (False, 0):
            yield from (
                (key, "switched_off", {"key": switch}) for key, value in asked if value and key.startswith(prefix)
            )


def _hollow(strut: StrutDuty) -> bool:
    return strut.asked.type in ("box", "pipe")


def _keys_of_other_types(asked: Base, kind: BaseType) -> list[str]:
    return [key for key, value in asked if value is not None and kind not in keys_of(key)]
