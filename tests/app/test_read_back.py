"""The terminal and the report repeat what was read: forces, requirements and remarks on the input."""

import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

import stanchion
from stanchion import terminal
from stanchion.calc.core import remark
from stanchion.calc.wording import text
from stanchion.calc.wording.read_back import axial_force, force_lines
from stanchion.reading.design import read_design
from stanchion.run.checking import checked
from stanchion.run.sizing import for_a_build, job_of
from stanchion.run.workers import Workers
from stanchion.specs.report import write_report
from tests.support.runs import design_of

SECTION = {"h": 400, "b": 320, "tw": 10, "tf": 16}
BENT = {
    "mark": "C1",
    "N": None,
    "height": 4000,
    "ends": "fixed-fixed",
    "section": SECTION,
    "combinations": [{"name": "a", "N": 640, "M_major": -71}, {"name": "b", "N": -35, "M_minor": 12}],
}
BEAM = {"mark": "B1", "span": 4000, "steel": "С255", "live_load": 20}
TOO_THIN = {"mark": "C2", "N": 3000, "section": {"h": 300, "b": 200, "tw": 6, "tf": 8}}


def said(words):
    return text("sections.either", ru=words, en=words)


def printed(result, capsys, everything=False):
    terminal.print_members(result, everything)
    return capsys.readouterr().out


def reported(job, folder):
    write_report(job, folder / "report.pdf")
    return [re.sub(r"\s+", " ", page.extract_text()) for page in PdfReader(folder / "report.pdf").pages]


def run(design, **changes):
    read = replace(read_design(design, None), **changes)
    result, outcomes = checked(read, Workers(1), for_a_build)
    return result, job_of(read.project, outcomes)


@pytest.fixture(scope="module")
def plain():
    return run(design_of(BENT) | {"beam": [BEAM]})


@pytest.fixture(scope="module")
def doubted():
    doubt, warning = remark.doubt("table", said("tonnes or kN?")), remark.warning("idle_key", said("leg is idle"))
    remarks = {"C1": [warning], "C2": [warning, doubt]}
    return run(design_of(BENT, TOO_THIN), remarks=remarks, warnings=(said("row 7 is left out"),) * 2)


@pytest.mark.parametrize(
    ("most", "least", "words"),
    [
        (540, 540, "compression 540"),
        (540, 310, "compression 310…540"),
        (540, -0.04, "compression 540; tension 0.04"),
        (0, -90, "tension 90"),
        (-20, -90.26, "tension 20…90.3"),
        (1e-9, -1e-9, "0"),
    ],
)
def test_the_axial_force_has_its_sense_in_words(most, least, words):
    assert axial_force({"N_max": most, "N_min": least}, "en") == words


def test_only_the_planes_that_are_loaded_get_a_line():
    lines = force_lines({"N_max": 0, "N_min": -8, "M_major": 0, "Q_major": 0, "M_minor": 2.5, "Q_minor": 0}, "ru")
    assert [(name.say("ru"), figures) for name, figures in lines] == [
        ("Продольная сила", "растяжение 8 кН"),
        ("Поперёк стенки", "M = 2,5 кН·м; Q = 0 кН"),
    ]


def test_the_terminal_gives_the_forces_of_columns_and_beams_plane_by_plane(plain, capsys):
    words = printed(plain[0], capsys)
    assert re.search(r"C1 +compression 640; tension 35 +71 +0 +12 +0 ", words)
    moment, shear = map(float, re.search(r"B1 +0 +([\d.]+) +([\d.]+) +0 +0 ", words).groups())
    assert shear > 20 * 4 / 2 and moment == pytest.approx(shear * 4 / 4, abs=0.1)  # q·l²/8 and q·l/2
    assert re.search(r"M in the web.s +Q in the web.s +M across the +Q across the", words)
    assert re.search(r"N, kN +plane, kN·m +plane, kN +web, kN·m +web, kN", words)


def test_a_short_job_prints_each_requirement_once(plain, capsys):
    words = printed(plain[0], capsys)
    requirements = {each for member in plain[0].members for each in member.requirements}
    assert requirements and all(words.count(f"– {each}\n") == 1 for each in requirements)


def test_a_long_job_keeps_the_forces_and_leaves_the_requirements_to_all(capsys):
    result = stanchion.check(design_of(*({"mark": f"C{n}", "N": 500 + n, "section": SECTION} for n in range(5))))
    words, first = printed(result, capsys), result.members[0].requirements[0]
    assert all(re.search(f"C{n} +compression 50{n} ", words) for n in range(5))
    assert first not in words and "--all" in words
    assert first in printed(result, capsys, everything=True)


def test_the_terminal_leads_with_a_doubt_and_does_not_blame_the_section(doubted, capsys):
    result, _ = doubted
    lines = printed(result, capsys).splitlines()
    assert lines[0] == "The input is in doubt (C2). Reading of the table: tonnes or kN?"
    assert lines[-1].startswith("Not checked, since the input is in doubt: C2.")
    assert result.members[1].advice and not any("What would help" in line or "do not pass" in line for line in lines)


@pytest.mark.parametrize("everything", [False, True])
def test_each_warning_is_printed_once_in_a_build(doubted, capsys, tmp_path, everything):
    result, _ = doubted
    terminal.print_members(result, everything)
    terminal.print_output(result, tmp_path, False)
    lines = [line for line in capsys.readouterr().out.splitlines() if "idle" in line or "row 7" in line]
    assert lines == ["Warning: row 7 is left out", "Warning (C1, C2). A key has no effect: leg is idle"]


def test_the_report_gives_the_forces_in_front_and_in_each_chapter(plain, tmp_path):
    first, *rest = reported(plain[1], tmp_path)
    assert "C1 compression 640; tension 35 71 0 12 0" in first and re.search(r"B1 0 [\d.]+ [\d.]+ 0 0", first)
    beam, column = (page for page in rest if "Greatest design forces" in page)
    assert re.search(r"In the web's plane: M = [\d.]+ kN·m; Q = [\d.]+ kN", beam) and "Axial force" not in beam
    assert "compression 640 kN; tension 35 kN" in column and "Across the web: M = 12 kN·m" in column


def test_the_report_leads_with_a_doubt(doubted, tmp_path):
    pages = reported(doubted[1], tmp_path)
    assert pages[0].index("C2. Reading of the table: tonnes or kN?") < pages[0].index("Members")
    assert "do not pass" not in pages[0]
    chapter = next(page for page in pages if "so this member is not checked" in page)
    assert chapter.index("tonnes or kN?") < chapter.index("Section tried") and "What would help" not in chapter
    assert "".join(pages).count("Warning. A key has no effect: leg is idle") == 2
