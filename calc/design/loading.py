"""The keys of ``[[column]]`` that say how it is loaded and held."""

from typing import Annotated, Literal

from pydantic import Field

from stanchion.calc.design.fields import Compression, Factor, Force, Moment, Quantity, Table, Words

Ends = Literal[
    "pinned-pinned",
    "fixed-pinned",
    "fixed-free",
    "fixed-fixed",
    "fixed-sliding",
    "pinned-fixed",
    "pinned-sliding",
    "pinned-free",
]
MOST_COMBINATIONS = 1000

Along = Annotated[float, Quantity("mm", 0, 100_000, metres_below=100)]
LineLoad = Annotated[float, Quantity("kN_m", -10_000, 10_000)]
Share = Annotated[float, Quantity("", 0, 1)]
Title = Annotated[str, Words(40)]


class PointLoad(Table):
    level: Along
    """The load's height above the underside of the base plate."""
    N: Force = 0.0
    """The downward force. It adds to the compression below this level."""
    H_major: Force = 0.0
    """The horizontal force in the plane of the web, towards side I."""
    H_minor: Force = 0.0
    """The horizontal force across the web, towards side II."""
    M_major: Moment = 0.0
    """The moment in the plane of the web, positive as from a downward load on side I."""
    M_minor: Moment = 0.0
    """The moment across the web, positive as from a downward load on side II."""


class Actions(Table):
    """The forces on a column. A positive moment compresses side I (major) or side II (minor)."""

    N: Force | None = None
    """Compression at the top, own weight included; uplift is negative."""
    M_major: Moment = 0.0
    """The moment in the plane of the web. It acts over the whole shaft, and on each end that is fixed."""
    M_minor: Moment = 0.0
    """The moment across the web. It acts over the whole shaft, and on each end that is fixed."""
    Q_major: Force = 0.0
    """The shear in the plane of M_major. Unless a base moment is given, statics adds the moment that it causes."""
    Q_minor: Force = 0.0
    """The shear in the plane of M_minor. Unless a base moment is given, statics adds the moment that it causes."""
    M_major_top: Moment = 0.0
    """The major moment at the top of a straight diagram. Equal signs at both ends bend the shaft one way."""
    M_major_base: Moment = 0.0
    """The major moment at the base of a straight diagram. If it is left out, a fixed base takes what statics gives."""
    M_minor_top: Moment = 0.0
    """The minor moment at the top of a straight diagram. Equal signs at both ends bend the shaft one way."""
    M_minor_base: Moment = 0.0
    """The minor moment at the base of a straight diagram. If it is left out, a fixed base takes what statics gives."""
    Mx: Moment | None = None
    """SP 16's name for M_major."""
    My: Moment | None = None
    """Another name for M_minor if Mx is given, and for M_major if Mz is given. Alone it is refused."""
    Mz: Moment | None = None
    """The name of M_minor in the Eurocodes and in frame programs."""
    w_major: LineLoad = 0.0
    """Horizontal load along the whole height, towards side I."""
    w_minor: LineLoad = 0.0
    """Horizontal load along the whole height, towards side II."""
    w_axial: LineLoad = 0.0
    """Downward load along the whole height, in addition to N."""
    loads: Annotated[tuple[PointLoad, ...], Field(max_length=20)] = ()
    """Forces at any level. Their moments and the sway follow from the ends and the supports."""

    @property
    def lettered_moments(self) -> tuple[float, float]:
        """Returns the major and the minor moment that Mx, My and Mz stand for."""
        major, minor = (self.My, self.Mz) if self.Mx is None else (self.Mx, self.My)
        return major or 0.0, minor or 0.0

    def lifts_or_bends(self, sign: int = 1) -> bool:
        """Tells whether these forces, taken with this sign, may pull on an anchor."""
        axial = (self.N or 0.0, self.w_axial, *(load.N for load in self.loads))
        lateral = [getattr(self, key) for key in Actions.model_fields if key not in ("N", "w_axial", "loads")]
        lateral += (value for load in self.loads for key, value in load if key not in ("level", "N"))
        return any(sign * force < 0 for force in axial) or any(lateral)


class Combination(Actions):
    """Design forces that act together."""

    name: Title = ""
    """The combination's name; by default its number."""


class LoadCase(Actions):
    """Characteristic forces from one cause."""

    name: Title = ""
    """The case's name; by default its number."""
    kind: Literal["permanent", "long", "short", "special"]
    """The kind of load by its duration, as in SP 20.13330."""
    gamma_f: Factor | None = None
    """The load factor. SP 20.13330 needs it for all but special loads; under EN 1990 it replaces γG or γQ."""
    group: Title = ""
    """The name of a group of cases that never act together."""
    reversible: bool = False
    """Whether the load may also act the other way."""
    psi: tuple[Share, Share, Share] | None = None
    """ψ0, ψ1 and ψ2 of EN 1990; by default 1, 0.9, 0.8 for a long load and 0.7, 0.7, 0.6 for a short one."""


class Support(Table):
    level: Along
    """The support's height above the underside of the base plate. At an end, it adds to what ``ends`` holds."""
    plane: Literal["major", "minor"]
    """The plane of bending in which the support holds the column."""
    stiffness: Annotated[float, Quantity("kN_m", 0, 1e9)] | None = None
    """The stiffness against sway. The support is rigid unless this is given."""
    rotational_stiffness: Annotated[float, Quantity("kNm", 0, 1e12)] = 0.0
    """The stiffness against turning, per radian."""
    twist: bool = False
    """Whether the support also keeps the section from twisting, by holding both flanges. A rail on one flange does
    not."""


class Loading(Actions):
    N: Compression | None = None
    """Design compression, own weight included. Leave it out if there are combinations or cases."""
    combinations: Annotated[tuple[Combination, ...], Field(max_length=MOST_COMBINATIONS)] = ()
    """Several sets of design forces, in place of the column's own."""
    cases: Annotated[tuple[LoadCase, ...], Field(max_length=30)] = ()
    """Load cases, which are combined to SP 20.13330 or EN 1990."""
    gamma_n: Factor = 1.0
    """The responsibility factor; it multiplies all loads."""
    ends: Ends = "pinned-pinned"
    """How the base and then the top are held. A sliding top sways but does not turn."""
    ends_minor: Ends | None = None
    """How the ends are held across the web, if that differs from ``ends``."""
    supports: Annotated[tuple[Support, ...], Field(max_length=20)] = ()
    """Rigid or elastic restraints at any level. The effective length then comes from a buckling analysis."""
    mu_major: Factor | None = None
    """The effective length in the web's plane divided by the height, in place of the value that the ends give."""
    mu_minor: Factor | None = None
    """The effective length across the web divided by the height, in place of the value that the ends give."""
    sway_limit: Annotated[float, Quantity("", 50, 2000)] = 300.0
    """Under the loads that bend it, the column may sway by its height divided by this number."""
