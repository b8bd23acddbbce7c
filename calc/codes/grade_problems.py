"""Grades and thicknesses that the code's tables lack."""

from collections.abc import Iterator

from stanchion.calc.codes.basis import Basis
from stanchion.calc.core.check import Check
from stanchion.calc.core.remark import doubt
from stanchion.calc.design.base import Base
from stanchion.calc.design.column import Column, GivenStrength
from stanchion.calc.design.joint import Bolted
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.materials.steel import Product, Steel, grades, plain_grade
from stanchion.calc.wording import text


def grade_problems(basis: Basis, key: KeyPath, grade: str | None, product: Product = "plate") -> list[Problem]:
    known = grades(basis.code.name)
    if grade is None:
        return []
    if grade not in known:
        code = text(f"documents.{basis.code.name}")
        return [Problem(key, text("column.problem.grade", grade=grade, code=code, grades=known))]
    made = tuple(name for name in known if all(map(basis.steel(name).thickness_range, (product, "plate"))))
    if grade not in made:
        return [Problem(key, text("column.problem.product", grade=grade, grades=made))]
    if not basis.thicknesses(steel := basis.steel(grade)):
        return [Problem(key, text("column.problem.no_plate", **_limits(steel, "plate")))]
    return []


def thickness_problems(key: KeyPath, steel: Steel, t: float | None, product: Product = "plate") -> list[Problem]:
    if t is None or steel.beside_unlimited or steel.is_made(t, product):
        return []
    return [Problem(key, text("column.problem.thickness", t=t, **_limits(steel, product)))]


def grade_doubts(basis: Basis, resolved: Column) -> Iterator[Check]:
    """A given strength lifts the limit of thickness of the member's own grade, and not that of a part's."""
    pieces: dict[str, Bolted | Base] = {"cap": resolved.cap, "splice": resolved.splice, "base": resolved.base}
    pieces |= {f"fittings[{number}]": each for number, each in enumerate(resolved.fittings, 1)}
    for name, piece in pieces.items():
        if not (steel := basis.steel(piece.steel)).beside_unlimited:
            continue
        for key, t in piece:
            if t and key.endswith("thickness") and key != "beam_rib_thickness" and not steel.is_made(t):
                values = {"piece": name, "key": key, "t": t, "own": resolved.steel}
                yield doubt("strength", text("grades.beyond_table", **values, **_limits(steel, "plate")))


def inheritance_doubts(column: Column, default_grade: str, inherited: tuple[str, ...]) -> Iterator[Check]:
    """``inherited`` are the keys of ``strength`` that the column takes from beside another grade in ``[defaults]``."""
    keys = tuple(f"strength.{key}" for key in inherited if key != "Rwf")
    if keys and plain_grade(default_grade) != plain_grade(column.steel):
        yield doubt("strength", text("grades.inherited", keys=keys, default=default_grade, own=column.steel))


def order_doubts(strength: GivenStrength) -> Iterator[Check]:
    """No design strength is above its characteristic one, and no yield strength is above the ultimate."""
    for lesser, greater in (("Ry", "fy"), ("Ru", "Run"), ("fy", "Run"), ("Ry", "Run")):
        low, high = getattr(strength, lesser), getattr(strength, greater)
        if low and high and low > high:
            yield doubt("strength", text("idle.strength_order", lesser=lesser, low=low, greater=greater, high=high))
            return


def _limits(steel: Steel, product: Product) -> dict[str, object]:
    least, greatest = steel.thickness_range(product) or (0, 0)
    return {"grade": steel.grade, "least": least, "greatest": greatest}
