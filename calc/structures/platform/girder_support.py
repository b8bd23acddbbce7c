"""Girders that are asked to rest on seats are put on top of hollow columns, which have no seats."""

from collections.abc import Callable
from dataclasses import replace

from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.basis import basis_of
from stanchion.calc.structures.platform.column_types import column_types
from stanchion.calc.structures.platform.sized import SizedPlatform
from stanchion.calc.wording import text


def on_possible_support(
    project: Project, platform: Platform, size: Callable[[Project, Platform], SizedPlatform]
) -> SizedPlatform:
    """Sizes the platform with its girders resting in a way that its columns allow, and announces a change."""
    if platform.girder_support == "top" or column_types(basis_of(project, platform), platform) != ["box"]:
        return size(project, platform)
    sized = size(project, platform.model_copy(update={"girder_support": "top"}))
    return replace(sized, fallbacks=(text("supports.fallback.on_top"), *sized.fallbacks))
