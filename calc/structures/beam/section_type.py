"""Whether the keys of a beam's section ask for a rolled one or a welded one."""

from stanchion.calc.design.beam import BeamSection

WELDED_KEYS = ("h", "b", "tw", "tf", "b_end", "change")
ROLLED_KEYS = ("standard", "name")


def type_of(asked: BeamSection) -> str | None:
    """The type that is given, or that the given keys imply; None if either will do."""
    implied = (("welded-i", WELDED_KEYS), ("rolled-i", ROLLED_KEYS))
    return asked.type or next((shape for shape, keys in implied if any(getattr(asked, key) for key in keys)), None)
