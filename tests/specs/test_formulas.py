import random
import subprocess
import sys

import pytest

from stanchion.calc.core.check import Rule
from stanchion.calc.core.formula import as_term, given, let, looked_up, maximum, minimum, sqrt
from stanchion.specs.formulas.figures import ratio_text
from stanchion.specs.formulas.notation import Writer
from stanchion.specs.formulas.plain import explain, plain
from stanchion.specs.formulas.steps import Explainer
from tests.support.formulas import as_seen, evaluated

a, b, c = given("a", 6.0), given("b", 3.0), given("c", -2.0)


def lines(demand, capacity, language="en"):
    return explain(Rule("shaft.title", "7.1.3", demand, as_term(capacity)).record(), language)


@pytest.mark.parametrize(
    ("term", "symbols", "numbers"),
    [
        (a - (b - c), "a − (b − c)", "6 − (3 − (−2))"),
        (a / (b * c), "a/(b·c)", "6/(3·(−2))"),
        (a / b * c, "(a/b)·c", "(6/3)·(−2)"),
        (c**2 + (a**2) ** 0.5, "c² + (a²)^(0.5)", "(−2)² + (6²)^(0.5)"),
        (minimum(minimum(a, b), abs(c)), "min(a; b; |c|)", "min(6; 3; |−2|)"),
        (a / given("N", 5e3, "N"), "a/N", "6/(5·10³)"),
    ],
)
def test_brackets_stand_where_they_are_needed(term, symbols, numbers):
    assert (plain(Writer("en", False).write(term)), plain(Writer("en", False, 4).write(term))) == (symbols, numbers)


def random_term(chance, depth):
    if not depth:
        unit = chance.choice(["", "N", "Nmm", "mm4"])
        return given("x", chance.choice([-1, 1, 1]) * chance.randint(1, 999) * 10.0 ** chance.randint(-7, 7), unit)
    x, y = (random_term(chance, chance.randrange(depth)) for _ in range(2))
    return chance.choice([x + y, x - y, x * y, x / y, x**2, sqrt(x**2), maximum(x, y)])


@pytest.mark.parametrize("stacked", [False, True])
def test_any_formula_works_out_on_its_printed_numbers(stacked):
    chance = random.Random(1)
    for term in (random_term(chance, 4) for _ in range(200)):
        written = Writer("ru", stacked, 12).write(term)
        assert evaluated(as_seen(written) if stacked else plain(written)) == pytest.approx(term.value, rel=1e-5)


def test_a_check_reads_as_givens_steps_and_the_inequality():
    Ry, slenderness = given("R_y", 240.0, "MPa", "table В.3"), let("lambda_bar", a / b, "", "(9)")
    phi = looked_up("phi", 0.8, "table Д.1", slenderness)
    assert lines(given("N", 1.5e6, "N"), phi * given("A", 1e4, "mm2") * Ry, "ru") == [
        "a = 6; b = 3; A = 10000 мм²; Ry = 240 МПа [табл. В.3]",
        "λ̄ = a/b = 6/3 = 2 [ф. (9)]",
        "φ = 0,8 [табл. Д.1 при λ̄ = 2]",
        "N = 1500 кН ≤ φ·A·Ry = 0,8·10000·240 = 1920 кН",
    ]


def test_the_unit_of_nameless_sides_follows_from_their_formulas():
    assert lines(given("N", 1e5, "N") / given("A", 1e3, "mm2"), 2 * given("R", 90.0, "MPa"))[-1].endswith("180 MPa")


def test_near_numbers_that_are_subtracted_get_more_digits():
    assert lines(given("x", 1000.0123) - given("y", 1000.0), 1.0)[-1] == "x − y = 1000.0123 − 1000 = 0.0123 ≤ 1"


def test_a_narrow_failure_never_reads_as_a_pass():
    assert lines(given("x", 240.004, "MPa"), given("y", 240.0, "MPa"))[-1] == "x = 240.004 MPa > y = 240 MPa"
    assert (ratio_text(1.00002, "ru"), ratio_text(1 + 1e-12, "en")) == ("1,001", "1.000")


def test_a_step_is_repeated_only_when_its_symbol_has_meant_something_else():
    explainer = Explainer("en")
    shown = [len(explainer.working(2 * let("k", a / divisor), a, True).steps) for divisor in (b, b, c, b)]
    assert shown == [1, 0, 1, 1]


def test_a_check_that_was_not_made_gives_its_reason():
    assert lines(given("x", float("nan")), 1.0) == ["the inputs lie outside the range of the formula or table"]


def test_plain_text_needs_no_pdf_library():
    code = "import sys, stanchion.specs.formulas.plain; sys.exit('reportlab' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
