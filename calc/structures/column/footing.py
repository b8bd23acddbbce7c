"""A shaft and the real stiffness of its fixed base, brought into agreement."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.core.check import Check
from stanchion.calc.core.formula import given, minimum
from stanchion.calc.design.fields import KNM
from stanchion.calc.joints.base.sized import SizedBase
from stanchion.calc.joints.base.sizing import recheck_base, size_base
from stanchion.calc.members.forces import Statics
from stanchion.calc.members.strut.stem import Stem
from stanchion.calc.structures.column.analysis import ColumnAnalysis, Springs
from stanchion.calc.structures.column.scheme import ColumnScheme
from stanchion.calc.structures.loop import size_structure
from stanchion.calc.wording import Text, text

_AGREED = 0.99  # the base may be this much softer than the spring that was taken; μ then differs by a hair
_ROUNDS = 20
_RESIZINGS = 3
_SECANT_POWER = 2.7  # ψ of table 6.8 for a base plate


class Footing(NamedTuple):
    base: SizedBase
    statics: Statics


@dataclass(frozen=True)
class _OnSprings:
    """A shaft on the springs of its base. They only ever soften, until the base gives no less under its forces."""

    scheme: ColumnScheme
    stem: Stem
    rigid: Statics
    planes: list[Axis]
    base: SizedBase
    springs: Springs
    resizings: int = 0
    """How often a base has failed under the forces that followed from its springs, and been sized anew."""

    def analyse(self) -> Statics:
        return ColumnAnalysis(self.scheme, self.stem.section, self.springs).sample

    def size(self, forces: Statics) -> Footing:
        return Footing(recheck_base(self.base, forces), forces)

    def revised(self, sized: Footing) -> "_OnSprings | None":
        major, minor = map(min, self.springs, _springs(sized.base, self.planes))
        if major < _AGREED * self.springs[0] or minor < _AGREED * self.springs[1]:
            return replace(self, base=sized.base, springs=(major, minor))
        if sized.base.ok or self.resizings == _RESIZINGS:
            return None
        # Every base is settled from the same start, so that given back it has the same checks.
        base = recheck_base(size_base(self.stem, self.scheme.base, sized.statics), self.rigid)
        return replace(self, base=base, springs=_springs(base, self.planes), resizings=self.resizings + 1)


def size_footing(scheme: ColumnScheme, stem: Stem, rigid: Statics) -> Footing:
    """Sizes the base, and finds the forces on its springs. ``rigid`` are the forces if the base does not turn."""
    base = size_base(stem, scheme.base, rigid)
    planes = [axis for axis in base.stiffness if scheme.holding(axis).rests_on_base]
    if not planes or not base.ok:
        return Footing(base, rigid)
    if not _stands_on_spring(scheme):
        shown = ColumnAnalysis(scheme, stem.section, _springs(base, planes)).of(stem.section)
        return Footing(replace(base, assumptions=(*base.assumptions, *_effects(stem, rigid, shown, "shown"))), rigid)
    start = _OnSprings(scheme, stem, rigid, planes, base, _springs(base, planes))
    (base, statics), settled = size_structure(start, _ROUNDS * (1 + _RESIZINGS))
    if not settled:
        title, reason = text("column.spring.title"), text("column.spring.unsettled")
        base = replace(
            base, checks=(*base.checks, Check("base.spring", title, "practice", "not_checked", reason=reason))
        )
    classes = [check.id for check in base.checks if check.id.startswith("base.stiffness")]
    counted = {check_id for check_id, axis in zip(classes, base.stiffness, strict=True) if axis in planes}
    checks = tuple(
        replace(check, reason=text("column.spring.class")) if check.reason and check.id in counted else check
        for check in base.checks
    )
    notes = (*base.assumptions, *_effects(stem, rigid, statics, "taken"))
    return Footing(replace(base, checks=checks, assumptions=notes), statics)


def _stands_on_spring(scheme: ColumnScheme) -> bool:
    asked = scheme.base
    return scheme.basis.code.counts_base_spring and not asked.rigid if asked.spring is None else asked.spring


def _springs(base: SizedBase, planes: list[Axis]) -> Springs:
    """Returns the base's rotational stiffness in each plane.

    Past two thirds of its resistance a base is softer than at first (EN 1993-1-8, 6.3.1), in both planes alike.
    """
    used = max((check.ratio or 0.0 for check in base.checks if check.id.startswith("base.moment")), default=0.0)
    softening = max(1.5 * min(used, 1.0), 1.0) ** _SECANT_POWER
    major, minor = (base.stiffness[axis] / softening if axis in planes else math.inf for axis in AXES)
    return major, minor


def _effects(stem: Stem, rigid: Statics, sprung: Statics, kind: str) -> Iterator[Text]:
    """Yields notes on what the base's spring does to μ and to the buckling resistance in each plane."""
    code, section, both = stem.basis.code, stem.section, (rigid, sprung)
    Ry = minimum(stem.flange.Ry, stem.web.Ry)
    for axis, inertia in zip(AXES, (section.Ix, section.Iy), strict=True):
        if (spring := getattr(sprung, axis).base_spring) < math.inf:
            height, curve = stem.duty.height, code.curve(section, axis)
            mu = np.array([np.max(getattr(statics, axis).mu) for statics in both])
            slenderness = given("lambda_bar", mu * height * np.sqrt(section.A / inertia * Ry.value / code.E))
            before, after = code.phi(slenderness, Ry, (axis == "minor" and stem.duty.curve_minor) or curve).value
            yield text(
                f"column.spring.{kind}",
                plane=text(f"common.plane.{axis}"),
                S=round(spring / KNM),
                k=spring * height / (code.E * inertia),
                rigid=float(mu[0]),
                mu=float(mu[1]),
                loss=float(100 * max(1 - after / before, 0.0)),
            )
