"""Doubts about the strengths that a design file gives."""

from collections.abc import Iterator

from stanchion.calc.codes.basis import Basis
from stanchion.calc.codes.grade_problems import thickness_limits
from stanchion.calc.core.check import Check
from stanchion.calc.core.remark import doubt
from stanchion.calc.design.base import Base
from stanchion.calc.design.column import Column
from stanchion.calc.design.joint import Bolted
from stanchion.calc.design.strength import GivenStrength
from stanchion.calc.materials.steel import plain_grade
from stanchion.calc.wording import text


def grade_doubts(basis: Basis, resolved: Column) -> Iterator[Check]:
    """Yields a doubt for each part that is thicker than its own grade is made.

    A given strength lifts the limit of thickness only for the member's own grade.
    """
    pieces: dict[str, Bolted | Base] = {"cap": resolved.cap, "splice": resolved.splice, "base": resolved.base}
    pieces |= {f"fittings[{number}]": each for number, each in enumerate(resolved.fittings, 1)}
    for name, piece in pieces.items():
        if not (steel := basis.steel(piece.steel)).beside_unlimited:
            continue
        for key, t in piece:
            if t and key.endswith("thickness") and key != "beam_rib_thickness" and not steel.is_made(t):
                values = {"piece": name, "key": key, "t": t, "own": resolved.steel}
                yield doubt("strength", text("grades.beyond_table", **values, **thickness_limits(steel, "plate")))


def inheritance_doubts(column: Column, default_grade: str, inherited: tuple[str, ...]) -> Iterator[Check]:
    """Yields a doubt if the column takes strengths from ``[defaults]``, where they stand beside another grade.

    ``inherited`` are those keys of ``strength``.
    """
    keys = tuple(f"strength.{key}" for key in inherited if key != "Rwf")
    if keys and plain_grade(default_grade) != plain_grade(column.steel):
        yield doubt("strength", text("grades.inherited", keys=keys, default=default_grade, own=column.steel))


def order_doubts(strength: GivenStrength) -> Iterator[Check]:
    """Yields a doubt if a design strength is above its characteristic one, or a yield strength above the ultimate."""
    for lesser, greater in (("Ry", "fy"), ("Ru", "Run"), ("fy", "Run"), ("Ry", "Run")):
        low, high = getattr(strength, lesser), getattr(strength, greater)
        if low and high and low > high:
            yield doubt("strength", text("idle.strength_order", lesser=lesser, low=low, greater=greater, high=high))
            return
