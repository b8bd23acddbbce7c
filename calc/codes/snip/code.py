"""What member logic may ask of SNiP II-23-81*."""

from stanchion.calc.codes.snip import bolts, built_up, welds
from stanchion.calc.codes.sp16 import buckling
from stanchion.calc.codes.sp16.code import SP16
from stanchion.calc.codes.sp16.state import State
from stanchion.calc.core.formula import Term, Values, given, let, minimum, sqrt, where
from stanchion.calc.wording import Text, text

_REFERENCES = {
    "7.1.1": "5.1",
    "7.1.3": "5.3",
    "7.2.2": "5.6",
    "7.2.3": "5.6",
    "7.2.4": "5.6",
    "7.2.7": "5.8*",
    "7.2.8": "5.9",
    "7.3.2": "7.14*",
    "7.3.3": "7.21*",
    "7.3.8": "7.23*",
    "8.2.1": "5.12",
    "8.4.1": "5.15",
    "9.1.1": "5.25*",
    "9.2.2": "5.27*",
    "9.2.4": "5.30",
    "9.2.5": "5.31",
    "9.2.6": "5.31",
    "9.2.9": "5.34",
    "9.3.2": "5.27*",
    "9.4.2": "7.16*",
    "9.4.7": "7.23*",
    "10.4.1": "6.15*",
    "14.1.7": "12.8",
    "14.1.8": "11.2*",
    "14.1.16": "11.2*",
    "14.2.9": "11.7*",
    "table 1": "table 6*",
    "table 2": "table 1*",
    "table 4": "table 3",
    "table 8": "table 7",
    "table 9": "table 27*",
    "table 10": "table 29*",
    "table 21": "table 10",
    "table 22": "table 27*",
    "table 32": "table 19*",
    "table 38": "table 38*",
    "table 39": "table 34*",
    "table 40": "table 39",
    "table В.3": "table 51*",
    "table В.4": "table 51*",
    "table В.5": "table 51*",
    "table Г.2": "table 56",
    "table Д.2": "table 73",
    "table Д.3": "table 74",
    "table Д.4": "table 75",
    "table Е.1": "table 66",
}


class SNiP(SP16):
    name = "SNiP"
    bolting = bolts.Bolts()
    least_c = 0.0
    boxes_by_interaction = False
    refines_wall_limits = False

    def __init__(self) -> None:
        self.welding = welds.Welds(self.cite)
        self.built_up = built_up.BuiltUp(self.cite)

    def cite(self, reference: str) -> str:
        """Returns SNiP's reference. Where it has no such clause, or the number is not known, SP 16 is cited by name."""
        return _REFERENCES.get(reference, f"SP16 {reference}")

    def phi(self, lambda_bar: Term, Ry: Term, curve: Values, suffix: str = "") -> Term:
        """Returns φ by the one curve for all sections.

        The last formula turns upward past λ̄ = 34, so φ is zero there.
        """
        r, value = Ry / given("E", self.E, "MPa"), lambda_bar.value
        stocky = 1 - (0.073 - 5.53 * r) * lambda_bar * sqrt(lambda_bar)
        middle = 1.47 - 13.0 * r - (0.371 - 27.3 * r) * lambda_bar + (0.0275 - 5.53 * r) * lambda_bar**2
        slender = where(value <= 34, 332 / (lambda_bar**2 * (51 - lambda_bar)), 0.0)
        return let(f"phi{suffix}", where(value <= 2.5, stocky, where(value <= 4.5, middle, slender)), "", "5.3")

    def phi_e(self, lambda_bar: Values, m_ef: Values) -> Values:
        return buckling.phi_e(lambda_bar, m_ef)

    def graded_web(self, alpha: Term, sigma: Term, tau: Term, Ry: Term, gamma_c: Term) -> Term:
        beta = let("beta_w", 1.4 * (2 * alpha - 1) * tau / sigma)
        return minimum(4.35 * sqrt((2 * alpha - 1) * Ry / (sigma * (2 - alpha + sqrt(alpha**2 + 4 * beta**2)))), 3.8)

    def _curve_note(self, state: State) -> Text:
        return text("strut.assumed.one_curve")
