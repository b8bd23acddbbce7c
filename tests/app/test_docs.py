"""The manual's examples run, and its generated pages are up to date."""

import json
import re
import shutil
import tomllib

import jsonschema
import pytest

import stanchion
from stanchion.calc.design.column import Column
from stanchion.reading.keys import merged
from stanchion.reference import generated
from stanchion.schema import design_schema
from stanchion.specs.fonts import Font
from tests.support.beams import PLATFORM
from tests.support.columns import PLAIN
from tests.support.runs import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
EXAMPLES = sorted(ROOT.glob("examples/*.toml"))


def blocks(kind):
    return [
        pytest.param(block, id=f"{page.relative_to(ROOT).as_posix()}-{number}")
        for page in PAGES
        for number, block in enumerate(re.findall(rf"(?ms)^```{kind}\n(.*?)^```", page.read_text(encoding="utf-8")))
    ]


def completed(example):
    """A fragment is taken as part of a plain column."""
    design = tomllib.loads(example)
    if not design.keys() <= design_schema()["properties"].keys():
        design = {"column": design}
    if design.keys() <= {"project"} or isinstance(design.get("column"), dict):
        own = design.get("column", {})
        load = {"N": None if own.keys() & {"combinations", "cases"} else 500}
        plain = {key: value for key, value in (PLAIN | load | {"height": 5000}).items() if value}
        design["column"] = [merged((Column,), plain, own)]
    if "platform" in design:
        design["platform"] = PLATFORM | {"spans": [5000], "bays": [3500], "live_load": 5} | design["platform"]
    return design


@pytest.mark.parametrize("block", blocks("toml"))
def test_a_design_in_the_manual_passes(block, tmp_path, monkeypatch):
    """Lines that each set the same key are so many examples."""
    monkeypatch.chdir(tmp_path)
    for font in re.findall(r'font = "(.*?)"', block):
        (tmp_path / font).parent.mkdir(exist_ok=True)
        shutil.copy(Font().path, font)
    are_choices = len({line.split()[0] for line in block.splitlines() if line}) == 1
    for design in map(completed, block.splitlines() if are_choices else [block]):
        jsonschema.validate(design, design_schema())
        assert stanchion.check(design).ok


@pytest.mark.parametrize("block", blocks("csv"))
def test_a_schedule_in_the_manual_passes(block, tmp_path):
    (tmp_path / "columns.csv").write_text(block, encoding="utf-8")
    assert stanchion.check(tmp_path / "columns.csv").ok


@pytest.mark.parametrize("block", blocks("python"))
def test_a_script_in_the_manual_runs(block, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(block, {"__name__": "__main__"})
    assert bool(capsys.readouterr().out) == ("print(" in block)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_an_example_fits_the_schema(example):
    jsonschema.validate(tomllib.loads(example.read_text(encoding="utf-8")), design_schema())


@pytest.mark.parametrize("keys", [{"hieght": 1}, {"height": 7.9}, {"cap": {"type": "hat"}}])
def test_the_schema_refuses(keys):
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"column": [PLAIN | keys]}, design_schema())


def test_the_reference_is_up_to_date():
    stale = [path.name for path, content in generated(ROOT / "docs").items() if path.read_text("utf-8") != content]
    assert not stale, "run: python -m stanchion.reference docs"


def keys_of(node, path=()):
    for kind in (*node.get("anyOf", ()), *filter(None, [node.get("items")])):
        yield from keys_of(kind, path)
    for key, value in node.get("properties", {}).items():
        yield (*path, key), value
        yield from keys_of(value, (*path, key))


def test_every_key_has_help_in_both_languages():
    english, russian = (dict(keys_of(design_schema(language))) for language in ("en", "ru"))
    lacking = [
        ".".join(path)
        for path, node in english.items()
        if not node["description"] or russian[path]["description"] == node["description"]
    ]
    assert not lacking, "give each a docstring, and an entry in calc/wording/keys.toml: " + json.dumps(lacking)


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
