"""A column that a structure has laid out, written in the keys of ``[[column]]``.

Nothing is sized from this. It is what ``result.json`` and the report show as the column's design, so that a user can
copy it into a design file and work on that column alone.
"""

from stanchion.calc.design.column import Column
from stanchion.calc.design.fields import KN, KNM
from stanchion.calc.design.grid import Place
from stanchion.calc.design.loading import Combination, PointLoad
from stanchion.calc.members.forces import Applied
from stanchion.calc.structures.column.scheme import ColumnScheme


def as_table(scheme: ColumnScheme) -> Column:
    """Writes the scheme as a table. It must be held at its ends alone, and loaded only at its top and at levels."""
    conditions, loads = scheme.basis.conditions, scheme.loads
    combinations = (
        Combination.model_construct(name=name, N=source.N / KN, loads=tuple(map(_point_load, source.at_levels)))
        for name, source in zip(loads.names, loads.sources, strict=True)
    )
    return Column.model_construct(
        mark=scheme.mark,
        count=scheme.count,
        at=tuple(Place(axes=place.name, turn=place.turn) for place in scheme.places),
        height=scheme.height,
        ends=scheme.major.ends,
        mu_major=scheme.major.given_mu,
        mu_minor=scheme.minor.given_mu,
        sway_limit=scheme.sway_limit,
        combinations=tuple(combinations),
        section=scheme.strut.asked,
        cap=scheme.cap,
        base=scheme.base,
        **{key: getattr(conditions, key) for key in ("steel", "gamma_c", "temperature", "strength")},
    )


def _point_load(load: Applied) -> PointLoad:
    forces = {"N": load.N / KN, "H_major": load.Q_major / KN, "H_minor": load.Q_minor / KN}
    forces |= {"M_major": load.M_major / KNM, "M_minor": load.M_minor / KNM}
    return PointLoad.model_construct(None, level=load.level, **{key: force for key, force in forces.items() if force})
