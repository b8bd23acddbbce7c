"""A platform's column: an ordinary one with its gussets, fin plates and diaphragms."""

from dataclasses import replace
from functools import partial

from stanchion.calc.structures.platform.attachments import CORNER, Gusset
from stanchion.calc.structures.platform.columns import PlatformColumn
from stanchion.model.assembly import Assembly
from stanchion.model.column import model_column
from stanchion.model.column.shaft import ShaftParts, add_stiffener
from stanchion.model.job import ColumnModel
from stanchion.model.outlines import rectangle
from stanchion.model.parts import Y, Z


def model_platform_column(sized: PlatformColumn) -> ColumnModel:
    """The bolts in its cap are listed with the girders, which know their length."""
    model = model_column(sized, partial(_attach, sized))
    own = (replace(each, fasteners=tuple(f for f in each.fasteners if f.group != "cap")) for each in model.members)
    return replace(model, members=tuple(own))


def _attach(sized: PlatformColumn, assembly: Assembly, shaft: ShaftParts, stretch: tuple[float, float]) -> None:
    if not sized.attachments:
        return
    section, steel, (offset, top) = sized.shaft.section, sized.basis.steel().grade_of("plate"), stretch
    # What a gusset may stand on or hang from, by its side and the level of its face.
    level_faces = {
        (side, top - sized.cap.plate_thickness): index
        for index, part in enumerate(assembly.parts)
        for side in (-1, 1)
        if (part.group, part.role) == ("cap", "plate")
    }
    for shelf in (each for each in sized.attachments.shelves if offset < each.levels[0] < top):
        across = shelf.side * section.tw / 2, shelf.side * (section.tw / 2 + shelf.width)
        levels = shelf.levels[0] - offset, shelf.levels[1] - offset
        index = add_stiffener(
            assembly, "platform.attachments", steel, section, shaft, across, levels, CORNER, shelf.welds
        )
        level_faces |= {(shelf.side, level): index for level in shelf.levels}
    for gusset in (each for each in sized.attachments.gussets if offset < each.levels[0] < top):
        on_web = gusset.axis == "y"
        touched = {
            level: level_faces[gusset.side, level]
            for level in gusset.levels
            if on_web and (gusset.side, level) in level_faces
        }
        root = gusset.side * (section.tw if on_web else section.h) / 2
        index = _add_gusset(assembly, gusset, steel, root, list(touched), offset)
        assembly.weld(index, shaft.web if on_web else shaft.flange(gusset.side), gusset.weld, along=Z)
        for other in touched.values():
            assert gusset.end_weld
            assembly.weld(index, other, gusset.end_weld, along=Y)


def _add_gusset(
    assembly: Assembly, gusset: Gusset, steel: str, root: float, corners: list[float], offset: float
) -> int:
    low, high = (level - offset for level in gusset.levels)
    outline = rectangle(
        (root, gusset.side * gusset.reach), (low, high), {(root, level - offset): CORNER for level in corners}
    )
    return assembly.plate(
        "platform.attachments",
        gusset.role,
        steel,
        outline,
        gusset.thickness,
        normal="x" if gusset.axis == "y" else "y",
        at=gusset.offset,
        grow=0,
        holes=[(gusset.side * out, level - offset, float(gusset.hole)) for out, level in gusset.holes],
    )
