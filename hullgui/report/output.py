"""Saves a report as PDF or HTML."""

from __future__ import annotations

from collections.abc import Collection
from os import PathLike
from pathlib import Path

from hullgui.files.safe_io import write_atomically
from hullgui.model.method import CurveFamily, CutEdges, Method
from hullgui.model.project import Project
from hullgui.report.build import build_report
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Report
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage

_SUFFIXES = (".pdf", ".html", ".htm")


def write_report(
    project: Project,
    path: str | PathLike[str],
    *,
    without: Collection[str] = (),
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    cut_edges: CutEdges = "free",
) -> Report:
    """Calculate everything that the project holds and write it as PDF or HTML, by the extension.

    `without` has the keys of chapters to leave out; `damage` is the one that the verdict is detailed for.
    """
    target = Path(path)
    # Before the calculations, which may be long.
    if target.suffix.lower() not in _SUFFIXES:
        raise InputError("the name must end in .pdf or .html", file=target)
    if not target.parent.is_dir():
        raise InputError("cannot be written: its folder does not exist", file=target)
    subject = Subject(
        project, Method.checked(curves=curves, fixed_axis=fixed_axis, cut_edges=cut_edges), damage
    )
    report = build_report(subject, without)
    save_report(report, target)
    return report


def save_report(report: Report, path: Path, progress: Progress | None = None) -> None:
    """Save a report as PDF or HTML, by the extension.

    A file that is there already stays as it was if this fails or is cancelled.
    """
    progress = progress or Progress()
    if path.suffix.lower() == ".pdf":
        from hullgui.report.pdf.pagination import paginate
        from hullgui.report.pdf.painting import pdf_bytes

        pages = paginate(report, Stage(progress, 0, 0.4))
        content = pdf_bytes(report, pages, Stage(progress, 0.4, 1))
    else:
        from hullgui.report.web_page import web_page

        content = web_page(report).encode()
    progress.check()
    write_atomically(path, content)
