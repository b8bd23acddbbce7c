"""Members of two branches, where SNiP differs from SP 16 (5.6 and table 7)."""

from stanchion.calc.codes.sp16 import built_up
from stanchion.calc.core.formula import Term, given, let, sqrt, where


class BuiltUp(built_up.BuiltUp):
    allows_slender_branch = False

    def battened(self, lambda_y: Term, lambda_b: Term, n: Term) -> Term:
        """Returns the reduced slenderness with battens. Battens five times as stiff as the branch count as rigid."""
        shear = where(n.value <= 0.2, lambda_b**2, 0.82 * (1 + n) * lambda_b**2)
        return let("lambda_ef", sqrt(lambda_y**2 + shear), "", self.cite("table 8"))

    def branch_limit(self, laced: bool, lambda_b: Term, lambda_bar_b: Term) -> tuple[Term, Term]:
        return lambda_b, given("lambda_bu", 80.0 if laced else 40.0)
