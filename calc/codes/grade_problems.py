"""Grades and thicknesses that the code's tables lack."""

from stanchion.calc.codes.basis import Basis
from stanchion.calc.design.problem import KeyPath, Problem
from stanchion.calc.materials.steel import Product, Steel, grades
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
        return [Problem(key, text("column.problem.no_plate", **thickness_limits(steel, "plate")))]
    return []


def thickness_problems(key: KeyPath, steel: Steel, t: float | None, product: Product = "plate") -> list[Problem]:
    if t is None or steel.beside_unlimited or steel.is_made(t, product):
        return []
    return [Problem(key, text("column.problem.thickness", t=t, **thickness_limits(steel, product)))]


def thickness_limits(steel: Steel, product: Product) -> dict[str, object]:
    """Returns the values that a message needs to say how thick a grade is made."""
    least, greatest = steel.thickness_range(product) or (0, 0)
    return {"grade": steel.grade, "least": least, "greatest": greatest}
