"""Members of two branches: 7.2, 9.3 and table Д.4."""

from collections.abc import Callable
from dataclasses import dataclass

from stanchion.calc.codes.sp16 import buckling, plates
from stanchion.calc.core.formula import Term, Values, given, let, sqrt, where
from stanchion.calc.core.tables import bilinear_within, read_grid

LEAST_PANELS = 6
"""The least number of panels for which table 8 holds (7.2.2)."""


@dataclass(frozen=True)
class BuiltUp:
    cite: Callable[[str], str]

    allows_slender_branch = True
    """7.2.4 lets a laced branch be more slender than the member, if Ry is reduced as in 7.2.5."""

    def battened(self, lambda_y: Term, lambda_b: Term, n: Term) -> Term:
        """Returns the reduced slenderness of a battened member, by formula (12)."""
        return let("lambda_ef", sqrt(lambda_y**2 + 0.82 * (1 + n) * lambda_b**2), "", self.cite("table 8"))

    def laced(self, lambda_y: Term, A: Term, A_d: Term, d: Term, b: Term, l_b: Term) -> Term:
        """Returns the reduced slenderness of a laced member (15).

        ``A_d`` is one diagonal's area; a section cuts two.
        """
        alpha = let("alpha_d", 10 * d**3 / (b**2 * l_b))
        return let("lambda_ef", sqrt(lambda_y**2 + alpha * A / (2 * A_d)), "", self.cite("table 8"))

    def branch_limit(self, laced: bool, lambda_b: Term, lambda_bar_b: Term) -> tuple[Term, Term]:
        """Returns the slenderness between nodes as 7.2.3 and 7.2.4 measure it, and its limit."""
        return lambda_bar_b, given("lambda_bar_bu", 2.7 if laced else 1.4)

    def phi_e(self, lambda_bar: Values, m: Values) -> Values:
        """Returns φe of table Д.4. Below the first row or column those hold, being safe; past the last it is NaN."""
        return bilinear_within(read_grid("stanchion.calc.codes.sp16", "phi_e_built_up.csv"), lambda_bar, m)

    def fictitious_shear(self, N: Term, phi: Term, E: Term, Ry: Term) -> Term:
        return let("Q_fic", buckling.fictitious_shear(N, phi, E, Ry), "N", self.cite("7.2.7"))

    def limit_slenderness(self, used: Values, lacing: bool = False) -> Term:
        limit = buckling.limit_slenderness(given("alpha_max", used), 210 if lacing else 180)
        return let("lambda_u", limit, "", self.cite("table 32"))

    def channel_web(self, lambda_bar: Term) -> Term:
        """Returns the limit of a channel web's slenderness, by formulas (25) and (26)."""
        return let("lambda_bar_uw", plates.box_wall(lambda_bar), "", self.cite("table 9"))

    def working_area(self, A: Term, h_ef: Term, t_w: Term, limit: Term, E: Term, Ry: Term) -> Term:
        """Returns the working area of two channels whose webs are up to twice over their ``limit``: (31) and (36)."""
        h_d = let("h_d", t_w * limit * sqrt(E / Ry), "mm")
        return where(h_d.value < h_ef.value, let("A_ef", A - 2 * (h_ef - h_d) * t_w, "mm2", self.cite("7.3.5")), A)

    def unstiffened_web(self) -> Term:
        return given("lambda_bar_uw", plates.STIFFENED_WEB)

    def single_angle(self) -> Term:
        """Returns the working factor of a compressed angle that is held by one leg: the least that table 1 has for
        it."""
        return given("gamma_c_d", 0.75, "", self.cite("table 1"))

    def angle_leg(self, lambda_bar: Term) -> Term:
        """Returns the limit of an angle leg's slenderness, by formula (39)."""
        return let("lambda_bar_uf", 0.4 + 0.07 * plates.held(lambda_bar), "", self.cite("table 10"))
