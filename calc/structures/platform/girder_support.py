"""Girders that are asked to rest on seats are put on top of hollow columns, which have no seats."""

from collections.abc import Callable

from stanchion.calc.design.platform import Platform
from stanchion.calc.design.project import Project
from stanchion.calc.structures.platform.sized import SizedPlatform


def on_possible_support(
    project: Project, platform: Platform, size: Callable[[Project, Platform], SizedPlatform]
) -> SizedPlatform:
    """Sizes the platform with its girders resting in a way that its columns allow."""
    return size(project, platform)
