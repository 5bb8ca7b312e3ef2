"""Runs the validation tests and writes docs/validation.md: python -m tests.validation.make_table"""

import sys
from collections import defaultdict
from pathlib import Path

import pytest

from hullgui.runtime.folders import DOCS
from hullgui.runtime.quantities import number

INTRODUCTION = """# Validation

Every row compares HullGUI with an outside value: a paper, a test, a hand calculation or another program.
`python -m tests.validation.make_table` writes this page from the tests in `tests/validation`.

A row with a tolerance is a test. A row marked *shown* has none: it is a comparison worth knowing,
most often a disagreement. The theory pages give the reasons where they are known.
There are {tested} rows of the first kind and {shown} of the second.
"""
HEADING = "| Case | HullGUI | Reference | Difference | Tolerance | Source |\n|---|--:|--:|--:|--:|---|"
SUBJECTS = {
    "rule_strength": "Rule curves and collapse",
    "opensees_collapse": "Collapse against OpenSees",
    "imperfect_curves": "Curves with imperfections",
    "imperfect_against_opensees": "Plates and columns against OpenSees",
    "shell_girders": "The shell model of a girder",
    "closed_forms": "Closed forms",
    "shear_and_torsion": "Shear and torsion",
    "imo_and_primorac_parunov": "Random accidents",
    "akpan_collisions": "Collisions from speed and mass",
    "loads": "Loads",
    "openturns": "Reliability solvers against OpenTURNS",
    "frieze_lin_girder": "Frieze and Lin's hull girder",
    "choung": "Choung's stiffener",
}
"""Headings by test file, in the page's order. A file that is not listed comes last."""


class Collector:
    def __init__(self):
        self.by_subject = defaultdict(list, {subject: [] for subject in SUBJECTS.values()})

    def pytest_runtest_logreport(self, report):
        if report.when == "call":
            name = Path(report.fspath).stem.removeprefix("test_")
            subject = SUBJECTS.get(name, name.replace("_", " ").capitalize())
            self.by_subject[subject] += [
                entry for key, entry in report.user_properties if key == "comparison"
            ]


def table_row(entry):
    ours, reference, unit = entry["ours"], entry["reference"], entry["unit"]
    if entry["abs"] is not None or not reference:
        difference = f"{ours - reference:+z.2g}"
    else:
        difference = f"{100 * (ours / reference - 1):+z.2f} %"
    limits = [f"{100 * entry['rel']:.3g} %"] if entry["rel"] else []
    limits += [f"{entry['abs']:.2g}"] if entry["abs"] is not None else []
    what = entry["what"] + (f" ({unit})" if unit else "")
    cells = (
        what,
        number(ours),
        number(reference),
        difference,
        " or ".join(limits) or "*shown*",
        entry["source"],
    )
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def main():
    collector = Collector()
    if code := pytest.main(["-q", str(Path(__file__).parent)], plugins=[collector]):
        return code
    subjects = {subject: entries for subject, entries in collector.by_subject.items() if entries}
    entries = [entry for group in subjects.values() for entry in group]
    shown = sum(entry["rel"] is None and entry["abs"] is None for entry in entries)
    parts = [INTRODUCTION.format(tested=len(entries) - shown, shown=shown)]
    for subject, group in subjects.items():
        parts.append("\n".join([f"## {subject}\n", HEADING, *map(table_row, group), ""]))
    (DOCS / "validation.md").write_text("\n".join(parts), encoding="utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main())
