"""Writes the chapters, numbers them and puts the summary before them."""

from __future__ import annotations

import datetime
import hashlib
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

import hullgui
from hullgui.model.explain import unknown_name
from hullgui.presentation.tables import Table
from hullgui.report.chapters import (
    accidents,
    checks,
    class_checks,
    damages,
    loads,
    methods,
    reliability,
    section,
    shell,
    strength,
    strengthening,
)
from hullgui.report.chapters.outline import TOPICS
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import (
    Block,
    Blocks,
    Chapter,
    Figure,
    Finding,
    Heading,
    Paragraph,
    Report,
    catch_input_errors,
)
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage

Written = dict[str, Sequence[Block | Finding]]
"""Chapters by their keys, as written for one subject."""

_WRITERS: dict[str, Callable[[Subject, Progress], Blocks]] = {
    "project": section.particulars,
    "section": section.drawing,
    "scantlings": section.scantlings,
    "strength": strength.strength,
    "closed-forms": strength.formulas,
    "damages": damages.damages,
    "shell": shell.shell_runs,
    "accidents": accidents.accidents,
    "loads": loads.loads,
    "class-checks": class_checks.class_checks,
    "steel-gain": class_checks.steel_gain,
    "strengthen": strengthening.strengthening,
    "checks": checks.checks,
    "reliability": reliability.reliability,
    "methods": methods.methods,
}
_CHECKSUM_DIGITS = 16


def build_report(
    subject: Subject,
    without: Collection[str] = (),
    progress: Progress | None = None,
    written: Written | None = None,
) -> Report:
    """Calculate and write the chapters that the project has data for, and the summary before them.

    `without` has the keys of chapters to leave out. `written` keeps chapters from one call to the next.
    """
    project, progress, written = subject.project, progress or Progress(), {} if written is None else written
    for key in set(without) - TOPICS.keys():
        raise unknown_name("chapter", key, TOPICS, "without")
    if subject.damage is not None:
        project.damage(subject.damage)
    reasons = {
        key: topic.lacking(project) or ("switched off" if key in without else "")
        for key, topic in TOPICS.items()
    }
    keys = [key for key, reason in reasons.items() if not reason]
    _write(subject, [key for key in keys if key not in written], written, progress)
    made = [
        Chapter(key, number, TOPICS[key].title, list(_numbered(number, written[key])))
        for number, key in enumerate(keys, 1)
    ]
    program, date = f"HullGUI {hullgui.__version__}", datetime.date.today().isoformat()
    front = [Table("", (), list(_facts(subject))), *_summary(made, written)]
    return Report(
        project.name.strip() or "Untitled project", program, date, front, made, list(_left_out(reasons))
    )


def _write(subject: Subject, keys: Sequence[str], written: Written, progress: Progress) -> None:
    done, whole = 0.0, sum(TOPICS[key].effort for key in keys)
    for key in keys:
        topic = TOPICS[key]
        stage = Stage(progress, done / whole, (done + topic.effort) / whole)
        stage.report(0)
        written[key] = list(catch_input_errors(topic.title, _WRITERS[key](subject, stage)))
        done += topic.effort


def _numbered(chapter: int, blocks: Iterable[Block | Finding]) -> Iterator[Block]:
    counts: Counter[type] = Counter()
    for block in blocks:
        counts[type(block)] += 1
        number = f"{chapter}.{counts[type(block)]}"
        if isinstance(block, Heading):
            yield Heading(f"{number}\N{EN SPACE}{block.text}")
        elif isinstance(block, Table):
            yield block._replace(title=f"Table {number}\N{EN SPACE}{block.title}")
        elif isinstance(block, Figure):
            yield block._replace(caption=f"Figure {number}\N{EN SPACE}{block.caption}")
        elif not isinstance(block, Finding):
            yield block


def _facts(subject: Subject) -> Iterator[tuple[str, str]]:
    if subject.project.section:
        yield "Strength", f"Progressive collapse, {subject.method_text}"
    digest = hashlib.sha256(subject.project.model_dump_json().encode()).hexdigest()
    yield "Checksum of the project's data", digest[:_CHECKSUM_DIGITS]


def _summary(made: Sequence[Chapter], written: Written) -> Iterator[Block]:
    rows = [
        (block.label, block.value, str(chapter.number))
        for chapter in made
        for block in written[chapter.key]
        if isinstance(block, Finding)
    ]
    if rows:
        yield Heading("Summary")
        yield Table("", ("", "Result", "Chapter"), rows)
        yield Paragraph(
            "Each result holds only with the warnings in its chapter and the limits of its method."
        )


def _left_out(reasons: dict[str, str]) -> Iterator[Block]:
    titles: dict[str, list[str]] = {}
    for key, reason in reasons.items():
        if reason:
            titles.setdefault(reason, []).append(TOPICS[key].title)
    if titles:
        yield Heading("Not in this report")
        yield Table("", (), [(reason.capitalize(), "; ".join(names)) for reason, names in titles.items()])
