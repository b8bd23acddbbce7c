"""How a column must be held: a line diagram for each plane, with the level and the force of every restraint."""

import math
from collections.abc import Iterator, Sequence

from stanchion.calc.codes.strut import AXES, Axis
from stanchion.calc.members.strut.restraint import LoadedRestraint
from stanchion.calc.wording import Text, text
from stanchion.drawings.annotation.marks import titled
from stanchion.drawings.km.symbols import level_figure
from stanchion.drawings.layout.lettering import wrapped
from stanchion.drawings.layout.style import SheetStyle
from stanchion.drawings.sheet import (
    MIN_TEXT_HEIGHT,
    Block,
    Box,
    Circle,
    Fill,
    Hatch,
    Label,
    Layer,
    Polyline,
    Shape,
    line,
)
from stanchion.model.job import ColumnModel

_LEAST_HEIGHT = 36.0  # of the diagram on paper
_LINE = MIN_TEXT_HEIGHT + 1.5
_LINK, _HINGE = 6.0, 0.7
_WIDEST_CAPTION = 34.0
_TITLE_HEIGHT = 3.5


def restraints_block(column: ColumnModel, style: SheetStyle) -> Block:
    planes = {axis: [each for each in column.sized.restraints if each.plane == axis] for axis in AXES}
    words = {axis: [_words(column, each, style) for each in own] for axis, own in planes.items()}
    tall = max(_LEAST_HEIGHT, *(_LINE * sum(len(lines) + 0.5 for lines in own) for own in words.values()))
    first, second = (
        _diagram(planes[axis], words[axis], tall / column.sized.height, tall, axis, style) for axis in AXES
    )
    both = Block.joined((first, second.moved(first.bounds.x1 + 4 - second.bounds.x0, 0)))
    return titled(both, both.bounds.center[0], [(style.say(text("restraints.sheet.title")), _TITLE_HEIGHT)], style.font)


def held_ends(column: ColumnModel, axis: Axis) -> Text:
    """Such as "fixed — pinned": as the column must be built, whatever its ``ends`` say."""
    design = column.sized
    own = {each.level: each for each in column.sized.restraints if each.plane == axis}
    stated = design.scheme.holding(axis).ends.split("-")
    base, top = (
        (_end(own.get(level)) for level in (0, design.height))
        if own
        else (text(f"restraints.end.{end}") for end in stated)
    )
    ends = text("restraints.sheet.ends", base=base, top=top)
    between = sum(0 < level < design.height for level in own)
    return text("restraints.sheet.between", ends=ends, count=between) if between else ends


def _end(restraint: LoadedRestraint | None) -> Text:
    stiffnesses = (restraint.sway, restraint.turning) if restraint else (0.0, 0.0)
    if any(0 < each < math.inf for each in stiffnesses):
        return text("restraints.end.spring")
    names = {(True, True): "fixed", (True, False): "pinned", (False, True): "sliding", (False, False): "free"}
    return text(f"restraints.end.{names[stiffnesses[0] > 0, stiffnesses[1] > 0]}")


def _words(column: ColumnModel, restraint: LoadedRestraint, style: SheetStyle) -> list[str]:
    level = level_figure(column.sized.base_level + restraint.level, style.language)
    force, moment, on_flange = restraint.rounded_up
    duties = [
        *([text("restraints.sheet.force", force=force)] if restraint.sway and restraint.level else []),
        *([text("restraints.sheet.moment", moment=moment)] if restraint.turning else []),
        *([text("restraints.sheet.twist", force=on_flange)] if on_flange else []),
    ]
    return [level, *map(style.say, duties)]


def _diagram(
    restraints: Sequence[LoadedRestraint],
    words: Sequence[list[str]],
    scale: float,
    tall: float,
    axis: Axis,
    style: SheetStyle,
) -> Block:
    shapes: list[Shape] = [line((0, 0), (0, tall), Layer.MEMBER)]
    floor = -math.inf
    for restraint, lines in zip(restraints, words, strict=True):
        y = restraint.level * scale
        # The level stands on a shelf, with the forces under it; a shelf that has no room moves up.
        shelf = max(y, floor + _LINE * (len(lines) - 1))
        floor = shelf + _LINE + 1
        shapes += _symbol(restraint, y)
        shapes.append(
            Polyline(((1.5, y), (4.5, shelf), (6 + style.font.width(lines[0], MIN_TEXT_HEIGHT), shelf)), Layer.THIN)
        )
        shapes += (Label(each, (5.5, shelf + 1 - _LINE * row - 0.5 * bool(row))) for row, each in enumerate(lines))
    caption = wrapped(style.say(text(f"common.plane.{axis}")), _WIDEST_CAPTION, MIN_TEXT_HEIGHT, style.font, 1.0)
    shapes += (Label(each, (-_LINK - 2, -9 - _LINE * row)) for row, each in enumerate(caption))
    return Block.of(shapes, style.font)


def _symbol(restraint: LoadedRestraint, y: float) -> Iterator[Shape]:
    """A link or a zigzag holds against sway. A block holds against turning, and is hollow for a spring."""
    if restraint.level == 0:
        yield from _foot(restraint)
    elif restraint.sway:
        if restraint.sway == math.inf:
            yield line((-2 * _HINGE, y), (2 * _HINGE - _LINK, y))
            yield from (Circle((x, y), _HINGE, Layer.THIN) for x in (-_HINGE, _HINGE - _LINK))
        else:
            rises = (0, 0, 1, -1, 1, -1, 0)
            yield Polyline(tuple((-_LINK * i / 6, y + rise) for i, rise in enumerate(rises)), Layer.THIN)
        yield line((-_LINK, y - 2), (-_LINK, y + 2))
        yield Fill(Box(-_LINK - 1.5, y - 2, -_LINK, y + 2).corners, hatch=Hatch(45, 1.0))
    if restraint.turning and (restraint.level or restraint.turning < math.inf):
        corners = Box(-1.5, y - 1.2, 1.5, y + 1.2).corners
        yield Fill(corners) if restraint.turning == math.inf else Polyline(corners, Layer.THIN, closed=True)


def _foot(restraint: LoadedRestraint) -> Iterator[Shape]:
    ground = 0.0 if restraint.turning == math.inf else -3.0
    if ground:
        yield Polyline(((0, 0), (-1.8, ground), (1.8, ground)), Layer.THIN, closed=True)
    yield line((-4, ground), (4, ground))
    yield Fill(Box(-4, ground - 1.5, 4, ground).corners, hatch=Hatch(45, 1.0))
