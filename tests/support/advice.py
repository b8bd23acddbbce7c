"""Follows the advice on a failing column to the letter, as its reader would: from the English sentence alone."""

import copy
import re
import tomllib

import stanchion

_TRIED = re.compile(r"if you do this(?: instead)?: (.*)\.$")
_STEP = re.compile(r"in \[+([a-z.]+)\]+(?: no\. (\d+))? (set|leave out) (.*)")


def design_with(keys, code="SP16"):
    """A design of one column. ``keys`` is an inline table's text, and its ``project`` holds the project's keys."""
    column = tomllib.loads(f"column = {{ {keys} }}")["column"]
    project = {"code": code, "language": "en"} | column.pop("project", {})
    usual = {"mark": "K1", "height": 5400, "steel": "S355" if code == "EN1993" else "С255"}
    return {"project": project, "column": [usual | column]}


def checked(design):
    return stanchion.check(design, jobs=1)


def advice_of(result):
    return list(dict.fromkeys(line for member in result.members for line in member.advice))


def tried_remedies(result):
    return remedies_in(advice_of(result))


def remedies_in(advice):
    return [found[1] for line in advice if (found := _TRIED.search(line))]


def followed(design, remedy):
    """The design after each step of a remedy such as ``in [column.base] leave out length, width``."""
    design = copy.deepcopy(design)
    for step in remedy.split("; "):
        header, number, verb, keys = _STEP.fullmatch(step).groups()
        root, *path = header.split(".")
        table = design["column"][0] if root == "column" else design[root]
        for name in path:
            table = table.setdefault(name, {})
        table = table[int(number) - 1] if number else table
        if verb == "set":
            table.update(tomllib.loads(f"keys = {{ {keys} }}")["keys"])
        else:
            for key in keys.split(", "):
                del table[key]
    return design
