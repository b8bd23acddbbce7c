"""A search says when it has fallen back on something else, and does not give up where a design exists."""

import pytest

from stanchion.calc.design.column import Column
from stanchion.calc.design.project import Project
from stanchion.calc.structures.column import sizing, two_branches
from tests.support.advice import design_with
from tests.support.columns import ratios

I_400 = "section = { h = 400, b = 360, tw = 10, tf = 16 }"
STOCKY = 'N = 350, M_minor = 20, Q_minor = 5, height = 5000, ends = "fixed-pinned", steel = "С245"'
WIDE_LACING = 'type = "laced", spacing = 1500'


def sized_with(keys, code="SP16"):
    design = design_with(keys, code)
    return sizing.size_column(Project.model_validate(design["project"]), Column.model_validate(design["column"][0]))


def said(sized):
    notes = (*sized.assumptions, *(note for piece in sized.pieces.values() for note in piece.assumptions))
    return {note.key: note.say("en") for note in notes}


FALLBACKS = {
    "base.assumed.other_type": (f"N = 600, {I_400}, base = {{ width = 380 }}", '"plate"'),
    "base.assumed.steel": ('N = 6000, base = { type = "plate" }', "C355"),
    "base.assumed.key_needed": (f'N = 100, Q_major = 40, height = 2500, ends = "fixed-free", {I_400}', "shear key"),
    "fittings.assumed.lug.web": ("N = 100, lifting_hole = 100, section = { h = 180, b = 180, tw = 8, tf = 10 }", "lug"),
    "fittings.assumed.lug.hollow": ('N = 300, lifting_hole = 30, section = { type = "box" }', "lug"),
    "column.heavier_shaft": (
        'N = 200, section = { type = "box" }, fittings = [{ type = "gusset", level = 3000, H = 20, height = 100 }]',
        "Local bending",
    ),
    "column.strided": ('N = 500, fittings = [{ type = "holes", level = 3000, holes = [[-250, 0], [250, 0]] }]', "4 %"),
    "branches.assumed.common_instead": (
        'N = 600, M_minor = 60, ends = "fixed-pinned", base = { phi_b = 2.5 }, '
        'section = { type = "laced", branch = "rolled-i", spacing = 650 }',
        "share one base",
    ),
    "branches.assumed.twins_instead": (
        'N = 900, base = { length = 560 }, section = { type = "laced", branch = "rolled-i", spacing = 800 }',
        "of its own",
    ),
}


@pytest.mark.parametrize("key", FALLBACKS)
def test_a_fallback_is_announced(key):
    keys, words = FALLBACKS[key]
    sized = sized_with(keys)
    assert sized.ok
    assert words in said(sized)[key]


def test_an_ordinary_column_announces_none():
    assert not said(sized_with("N = 1500, lifting_hole = 40")).keys() & FALLBACKS.keys()


def test_lacing_is_made_flatter_where_only_that_keeps_a_branch_stocky():
    sized = sized_with(f"{STOCKY}, section = {{ {WIDE_LACING} }}", "SNiP")
    assert sized.ok and sized.resolved.section.panels > 6
    assert "branches.assumed.more_panels" in said(sized)
    again = sizing.size_column(sized.basis.project, sized.resolved)
    assert ratios(again) == pytest.approx(ratios(sized))


@pytest.mark.parametrize(
    ("joint", "keys"),
    [
        ("cap", 'M_major = 160, ends = "fixed-fixed", cap = { type = "plate" }'),
        ("splice", "M_major = 160, splice = { levels = [2700] }"),
    ],
)
def test_an_end_plate_takes_a_grade_that_is_made_thicker(joint, keys):
    column = f'N = 200, steel = "С245", section = {{ h = 400, b = 360, tw = 10, tf = 18 }}, {keys}'
    sized = sized_with(column)
    piece = getattr(sized, joint)
    assert sized.ok
    assert (piece.resolved.steel, piece.assumptions[0].key) == ("С355", "joints.thicker_steel")
    assert ratios(sizing.size_column(sized.basis.project, sized.resolved)) == pytest.approx(ratios(sized))
    # C245 is made up to 20 mm thick, and a steel that is given is kept.
    assert not sized_with(column.replace(f"{joint} = {{", f'{joint} = {{ steel = "С245",')).ok


def test_given_panels_are_kept_even_so():
    sized = sized_with(f"{STOCKY}, section = {{ {WIDE_LACING}, panels = 6, h_max = 300 }}", "SNiP")
    assert not sized.ok and sized.resolved.section.panels == 6


def test_a_fault_that_no_section_mends_ends_the_search_at_once(monkeypatch):
    tried, with_joints = [], sizing._with_joints
    monkeypatch.setattr(sizing, "_with_joints", lambda *given: tried.append(given) or with_joints(*given))
    assert not sized_with("N = 300, temperature = -68", "SNiP").ok
    assert len(tried) == 1


def test_branches_that_no_lattice_can_save_are_searched_only_once(monkeypatch):
    searches, new_search = [], two_branches._new_search
    monkeypatch.setattr(two_branches, "_new_search", lambda scheme: searches.append(scheme) or new_search(scheme))
    assert not sized_with('N = 9000, height = 10000, section = { type = "laced", branch = "channel" }').ok
    assert len(searches) == 1
