"""Runs the validation tests and writes docs/validation.md: python -m tests.validation.make_table"""

import sys
from collections import defaultdict
from pathlib import Path
from statistics import median

import pytest

from hullgui.runtime.folders import DOCS
from hullgui.runtime.quantities import number
from tests.validation.chart import draw_chart
from tests.validation.evidence import KINDS, TEST

SUMMARY = """# Validation

This page has {count} comparisons. Only {measured} of them are with physical tests, on small box girders and
single panels. No result for a damaged hull, and no wave load, has been compared with a physical test.

![Each of HullGUI's values divided by its reference, by kind of evidence](images/validation.png)

| Evidence | What the reference is | Rows | Median difference | Largest difference |
|---|---|--:|--:|---|
{kinds}

## How to read the tables

Only the physical tests show that a method describes real steel. Hand calculations and recomputations show
only that it was coded rightly.

A row with a tolerance is checked whenever the tests run. A row marked *shown* has no tolerance: it is a
comparison worth knowing, most often a disagreement, and the theory pages give the reason where it is known.
A row marked **not blind** is weaker evidence than it looks, because something was chosen with the reference
value in view. Its source says what that was.

The theory pages on [hydrostatics](theory/hydrostatics.md#comparisons) and
[wave loads](theory/waves.md#checks) have further comparisons of their own. Another page compares
[progressive collapse with HullGUI's own shell model](quick-against-shell.md).
`python -m tests.validation.make_table` writes this page from the tests in `tests/validation`.
"""
HEADING = "| Case | HullGUI | Reference | Difference | Tolerance | Source |\n|---|--:|--:|--:|--:|---|"
SUBJECTS = {
    "rule_strength": "Rule curves and collapse",
    "opensees_collapse": "Collapse against OpenSees",
    "imperfect_curves": "Curves with imperfections",
    "single_panels": "Single stiffened panels",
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
    source = entry["source"]
    if entry["not_blind"]:
        difference += ", **not blind**"
        source += f". Not blind: {entry['not_blind']}"
    what = entry["what"] + (f" ({unit})" if unit else "")
    cells = (
        what,
        number(ours),
        number(reference),
        difference,
        " or ".join(limits) or "*shown*",
        source,
    )
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def ratios(entries):
    """Our value over the reference, and whether a tolerance holds it. A reference of zero has no ratio."""
    return [
        (entry["ours"] / entry["reference"], entry["rel"] is not None or entry["abs"] is not None)
        for entry in entries
        if entry["reference"]
    ]


def summary_row(kind, entries):
    sizes = [(100 * abs(ratio - 1), entry["subject"]) for entry in entries for ratio, _ in ratios([entry])]
    usual, (largest, subject) = median(size for size, _ in sizes), max(sizes)
    return f"| {kind.title} | {kind.meaning} | {len(entries)} | {usual:.1f} % | {largest:.1f} %: {subject} |"


def write_page(by_subject):
    everything = [
        entry | {"subject": subject} for subject, entries in by_subject.items() for entry in entries
    ]
    by_kind = {kind: [entry for entry in everything if entry["evidence"] == kind.title] for kind in KINDS}
    kinds = "\n".join(summary_row(kind, entries) for kind, entries in by_kind.items())
    parts = [SUMMARY.format(count=len(everything), measured=len(by_kind[TEST]), kinds=kinds)]
    for kind in KINDS:
        parts.append(f"## {kind.title}\n")
        for subject, entries in by_subject.items():
            if rows := [table_row(entry) for entry in entries if entry["evidence"] == kind.title]:
                parts.append("\n".join([f"### {subject}\n", HEADING, *rows, ""]))
    (DOCS / "validation.md").write_text("\n".join(parts), encoding="utf-8")
    points = {kind.title: ratios(entries) for kind, entries in by_kind.items()}
    draw_chart(points, DOCS / "images" / "validation.png")


def main():
    collector = Collector()
    if code := pytest.main(["-q", str(Path(__file__).parent)], plugins=[collector]):
        return code
    write_page(collector.by_subject)
    return 0


if __name__ == "__main__":
    sys.exit(main())
