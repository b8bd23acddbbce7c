"""The design code of a job."""

from stanchion.calc.codes.code import DesignCode
from stanchion.calc.codes.en1993.code import EN1993
from stanchion.calc.codes.snip.code import SNiP
from stanchion.calc.codes.sp16.built_up import BuiltUp
from stanchion.calc.codes.sp16.code import SP16
from stanchion.calc.design.project import Project


def code_of(project: Project) -> DesignCode:
    if project.code == "EN1993":
        return EN1993(project.eurocode)
    return SNiP() if project.code == "SNiP" else SP16()


def built_up_rules(code: DesignCode) -> BuiltUp | None:
    """Returns the code's rules for members of two branches, if the product has them."""
    return code.built_up if isinstance(code, SP16) else None
