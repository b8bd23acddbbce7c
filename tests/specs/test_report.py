import pickle
import re

import pytest
from pypdf import PdfReader

import stanchion
from stanchion.calc.wording import text
from stanchion.specs import tables
from stanchion.specs.formulas.plain import plain
from stanchion.specs.formulas.steps import Explainer
from stanchion.specs.report import chapter, chapters_of, write_report
from stanchion.specs.report.blocks import Pen
from stanchion.specs.report.ink import Run, flattened, word
from stanchion.specs.report.pages import BOTTOM, TOP, WIDTH
from stanchion.specs.report.subjects import subjects_of
from tests.support.beams import BEAM
from tests.support.formulas import as_seen, evaluated, result_value
from tests.support.jobs import job_of

COMBINATIONS = [
    {"name": "snow", "N": 1500, "M_major": 60, "Q_major": 20},
    {"name": "wind <b>", "N": 700, "M_major": -140, "M_minor": 10, "Q_major": 45},
]
COLUMNS = (
    {"mark": "C1", "count": 4},
    {
        "mark": "%s (=A1)",
        "N": None,
        "ends": "fixed-pinned",
        "section": {"type": "rolled-i"},
        "combinations": COMBINATIONS,
    },
    {"mark": "C3", "N": 600, "height": 4000, "section": {"type": "box"}},
    {"mark": "C4", "N": 1500, "section": {"h": 400, "b": 300, "tw": 6, "tf": 12}},
    {
        "mark": "C5",
        "N": 600,
        "cap": {"type": "side"},
        "splice": {"levels": [5000]},
        "fittings": [
            {"type": "bracket", "level": 3500, "N": -20, "H": 10},
            {"type": "gusset", "level": 2000, "face": "+y", "N": 40, "H": 40, "holes": [[80, 25], [130, -25]]},
        ],
    },
)


@pytest.fixture(
    scope="module",
    params=[("SP16", "ru", "С255"), ("SNiP", "en", "С255"), ("EN1993", "en", "S275")],
    ids=lambda p: p[0],
)
def job(request):
    code, language, steel = request.param
    return job_of(
        *(keys | {"steel": steel} for keys in COLUMNS), code=code, language=language, name="Shop " + "w" * 180
    )


@pytest.fixture(scope="module")
def report(job, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "report.pdf"
    write_report(job, path)
    return path


@pytest.fixture(scope="module")
def pages(report):
    return [squeezed(page.extract_text()) for page in PdfReader(report).pages]


def squeezed(words):
    return re.sub(r"\s", "", words)


@pytest.mark.parametrize("stacked", [False, True])
def test_every_printed_formula_works_out_on_its_printed_numbers(job, stacked):
    worked, seen = 0, as_seen if stacked else plain
    for check in (check for column in job.columns for check in column.sized.checks if check.demand is not None):
        working = Explainer("ru", stacked).working(check.demand, check.capacity, check.status == "pass")
        for step in (step for step in (*working.steps, working.demand, working.capacity) if step.numbers):
            result = result_value(seen(step.result))
            assert evaluated(seen(step.numbers)) == pytest.approx(result, rel=2e-3, abs=1e-6), plain(step.chain)
            worked += 1
        demand, capacity = (result_value(seen(side.result)) for side in (working.demand, working.capacity))
        assert (demand <= capacity) == (working.relation == "≤") == (check.status == "pass")
    assert worked > 200


def test_the_report_holds_every_check_and_every_note(job, pages):
    whole = "".join(pages)
    notes = [text("report.secondary"), text(f"documents.{job.project.code}")]
    for sized in (column.sized for column in job.columns):
        notes += [*sized.assumptions, *sized.out_of_scope, *(check.title for check in sized.checks)]
        notes += [
            note for piece in sized.pieces.values() for note in (*piece.assumptions, *piece.requirements, *piece.advice)
        ]
    # The bar over a symbol is a drawn line.
    said = {squeezed(note.say(job.project.language)).replace("\N{COMBINING MACRON}", "") for note in notes}
    assert [words for words in said if words not in whole] == []
    assert "wind<b>" in whole


def test_the_first_page_names_what_fails_and_leads_to_each_chapter(job, report, pages):
    language = job.project.language
    assert squeezed(text("report.job_fails", marks="C4").say(language)) in pages[0]
    reader = PdfReader(report)
    starts = {
        mark.title: reader.get_destination_page_number(mark) for mark in reader.outline if not isinstance(mark, list)
    }
    for subject in subjects_of(job):
        start = starts[subject.title.say(language)]
        assert (squeezed(text("report.conclusion.passes").say(language)) in pages[start]) == subject.ok
        assert re.search(f"[a-zа-я]{start + 1}(?!\\d)", pages[0])


def test_only_the_russian_report_holds_cyrillic(job, pages):
    assert bool(re.search("[Ѐ-ӿ]", "".join(pages))) == (job.project.language == "ru")


def test_all_text_stays_within_the_margins(job):
    for subject in subjects_of(job):
        for block in chapter.blocks(Pen(job.project.language), subject, ()):
            assert block.box.height < TOP - BOTTOM
            for x, _, run in flattened(block.box, 0, 0):
                if isinstance(run, Run) and not run.turned:
                    assert -0.1 < x < WIDTH + 0.1 - word(run.text, run.style).width, run.text


def test_a_report_set_in_parts_has_the_same_bytes(job, report, tmp_path):
    parts = [pickle.loads(pickle.dumps(chapters_of(job, part, 3))) for part in range(3)]
    write_report(job, tmp_path / "parts.pdf", [each for part in parts for each in part])
    assert (tmp_path / "parts.pdf").read_bytes() == report.read_bytes()


def test_foundation_loads_keep_each_combination_and_its_signs(job):
    rows = [row.cells[1:5] for row in tables.foundation_loads(job).rows]
    assert rows[1:3] == [("snow", 1500, 60, 20), ("wind <b>", 700, -140, 45)]


def test_foundation_loads_name_each_plane_and_the_sides_of_each_kind_of_section(job):
    table = tables.foundation_loads(job)
    planes = [column.heading[0].partition("(")[2] for column in table.columns[3:]]
    assert planes == ["I–III)", "I–III)", "II–IV)", "II–IV)"]
    assert table.rows[2].cells[5] == 10
    notes = {text(f"tables.note.{key}").say(job.project.language) for key in ("planes", "sides.solid", "sides.box")}
    assert notes <= set(table.notes)
    assert text("tables.note.either_way", marks="C5").say(job.project.language) in table.notes


def test_the_report_ties_each_plane_to_the_codes_own_axis(job, pages):
    major, minor = "yz" if job.project.code == "EN1993" else "xy"
    legend = text("report.force.legend", major=f"M{major}", minor=f"M{minor}").say(job.project.language)
    assert squeezed(legend) in "".join(pages)


def test_foundation_loads_hold_what_the_base_is_sized_for():
    base = {"N": 900, "least_eccentricity": 20}
    job = job_of({"N": 800, "height": 4000, "ends": "fixed-pinned", "ends_minor": "pinned-pinned", "base": base})
    rows = [row.cells[1:4] for row in tables.foundation_loads(job).rows]
    assert rows == [("расчётное", 800, 0), ("расчётное *", 900, 18)]


def test_the_list_of_elements_has_the_greatest_forces(job):
    forces = [[cell.value for cell in row.cells[4:7]] for row in tables.element_list(job).rows if row.cells[0]]
    assert forces[:2] == [[None, 3400, None], [46, 1500, 140]]  # Q_minor is 10 kN·m over 7.9 m


def test_the_list_of_elements_tells_of_tension():
    lifted = job_of({"N": None, "combinations": [{"N": 900}, {"N": -80}]}, language="en")
    assert "tension N = 80 kN" in tables.element_list(lifted).rows[0].cells[-1].value


def test_the_inputs_hold_the_place_of_a_splice(tmp_path):
    beam = BEAM | {"span": 14_000, "splice": {"at": 5650}}
    assert stanchion.build({"project": {"language": "en"}, "beam": [beam]}, tmp_path / "out").ok
    printed = squeezed("".join(page.extract_text() for page in PdfReader(tmp_path / "out" / "report.pdf").pages))
    assert squeezed(text("keys.GirderSplice.at").say("en") + "5650") in printed
