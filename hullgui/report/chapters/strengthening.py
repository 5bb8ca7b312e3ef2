"""The chapter on the least steel that would make her pass."""

from __future__ import annotations

from hullgui.assessment.strengthening.strengthen import strengthen_section
from hullgui.presentation.checks import strengthening as words
from hullgui.presentation.loads.labels import section_text
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Callout, Figure, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.member_colours import colouring_drawing
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import equal_stage
from hullgui.runtime.warnings import ResultWarning


def strengthening(subject: Subject, progress: Progress) -> Blocks:
    """Write the proposal for the main section, and for each further one that needs steel."""
    project = subject.project
    yield Paragraph(
        "This is a proposal: the other chapters describe her as drawn. Plates grow by half millimetres, and "
        "stiffeners take heavier profiles. The sections are strengthened in turn, each with the steel "
        "proposed for those before it, so the last result is that of the whole ship."
    )
    names = [None, *(each.name for each in project.sections)]
    said: set[ResultWarning] = set()
    for index, name in enumerate(names):
        found = strengthen_section(project, name, subject.method, equal_stage(progress, index, len(names)))
        project = found.project
        if name is not None and not found.changes and said.issuperset(found.warnings):
            continue
        headline = words.strengthen_headline(found)
        yield Heading(section_text(name))
        yield Callout(headline, headline.colour, "Strengthen")
        yield from warning_callouts(tuple(each for each in found.warnings if each not in said))
        said.update(found.warnings)
        if found.changes:
            yield Figure("Where the steel is added", [colouring_drawing(words.changes_colouring(found))])
            yield words.changes_table(found)
        yield words.before_and_after_table(found)
