"""The limits in ``[column.section]`` that a given size or name overrides. One that is kept is never idle."""

from stanchion.calc.design.section import ShaftSection
from stanchion.calc.members.strut.listed import THINNEST_WALL
from stanchion.calc.members.strut.welded import DEFAULT_H_MAX, DEFAULT_T_MAX, THINNEST_WEB
from stanchion.calc.sections import catalogue
from stanchion.calc.structures.idle.condition import Idle, IdleKeys, idle_among


def _under(size: float | None, limit: float | None) -> bool:
    return size is not None and limit is not None and size < limit


def _in_series(sized: ShaftSection) -> bool:
    standard = sized.standard or ""
    wanted = {catalogue.series_named(standard, name) for name in sized.series or ()}
    return catalogue.series(standard)[sized.name or ""] in wanted


def _in_stock(sized: ShaftSection) -> bool:
    return sized.name in {catalogue.own_name(sized.standard or "", name) for name in sized.stock or ()}


_CONDITIONS: tuple[Idle[ShaftSection], ...] = (
    Idle("h_min", lambda s: _under(s.h, s.h_min), "overridden"),
    Idle("h_max", lambda s: _under(s.h_max, s.h), "overridden"),
    Idle("b_min", lambda s: _under(s.b, s.b_min), "overridden"),
    Idle("b_max", lambda s: _under(s.b_max, s.b), "overridden"),
    Idle("t_min", lambda s: _under(s.tw, s.t_min) or _under(s.tf, s.t_min), "overridden"),
    Idle("t_max", lambda s: _under(s.t_max, s.tw) or _under(s.t_max, s.tf), "overridden"),
    Idle("series", lambda s: not _in_series(s), "overridden"),
    Idle("stock", lambda s: not _in_stock(s), "overridden"),
)
_WELDED_DEFAULTS = {"h_max": DEFAULT_H_MAX, "t_min": THINNEST_WEB, "t_max": DEFAULT_T_MAX}


def idle_in_section(asked: ShaftSection, resolved: ShaftSection) -> IdleKeys:
    stated = {"t_min": THINNEST_WALL} if resolved.name else _WELDED_DEFAULTS
    return idle_among(asked, resolved, _CONDITIONS, stated, under=("section",))
