"""The start page: samples, templates and recent files."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QEvent, QRectF, QSize, Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QPainter, QPaintEvent, QPen, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QAbstractButton, QFrame, QGridLayout, QScrollArea, QSizePolicy, QWidget

from hullgui.files.project_file import load
from hullgui.model.figure import SectionFigure, figure_of
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.progress import Progress
from hullgui.templates.registry import TEMPLATES
from hullgui.ui.app.shell.files import ProjectFiles
from hullgui.ui.app.shell.recent import recent_files
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workers import Work, Worker
from hullgui.ui.widgets.canvas.painting import paint_figure
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row
from hullgui.ui.widgets.text import Label, tooltip

_CARD, _PLAIN_CARD = QSize(205, 166), QSize(205, 126)
_SHIPS = {
    "aframax-tanker": ("Aframax tanker", "A double hull, and the ship of the tour. Start here."),
    "vlcc": ("Single-hull VLCC", "One skin, so a hole opens her cargo tanks."),
    "bulk-carrier": ("Capesize bulk carrier", "A single side, and a collision that leaves her unsafe."),
    "container-ship": ("Container ship", "An open section, with torsion and UR S11A."),
    "frigate": ("Frigate", "Thin plating that buckles early, and a flooded bow."),
}
"""Each sample's title and what it shows, by the name of its file and in the gallery's order."""
_PUBLISHED = {
    "dowling-2": ("Dowling box girder 2", "A test to collapse that shows what imperfections cost."),
    "reckling-23": ("Reckling box girder 23", "A small model that was bent to collapse."),
    "frieze-lin-girder": ("Frieze and Lin", "The reliability of a hull girder in sagging."),
    "choung-stiffener": ("Choung", "The safety of a bottom longitudinal over 25 years."),
}
_SHIPS_HEADING = "Sample ships: illustrative, each with damages, loading conditions, a voyage and studies"


class Card(QAbstractButton):
    """A button in the gallery, with a picture and a caption."""

    def __init__(
        self, title: str, about: str, tip: str, drawing: SectionFigure | None, action: Callable[[], object]
    ) -> None:
        super().__init__()
        self.title, self.about = title, about
        self._drawing = drawing
        self.setAccessibleName(title)
        self.setAccessibleDescription(about)
        self.setToolTip(tooltip(tip))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: action())

    def sizeHint(self) -> QSize:
        return (_CARD if self.about else _PLAIN_CARD) * theme.scale

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        is_lit, line = self.underMouse() or self.hasFocus(), self.fontMetrics().height()
        picture = QRectF(0, 0, self.width(), self.height() - (3 if self.about else 1) * line - 10)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(theme.colour("accent" if is_lit else "border"), 2 if is_lit else 1))
            painter.setBrush(theme.colour("surface"))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)
            if self._drawing and self._drawing.bounds:
                view = Viewport(picture.width(), picture.height() + 6).fitted(self._drawing.bounds, 14)
                paint_figure(painter, view, self._drawing, theme.colour("accent" if is_lit else "steel"))
            else:
                painter.setPen(theme.colour("muted"))
                painter.drawText(picture, Qt.AlignmentFlag.AlignCenter, "Reliability study")
            room = QRectF(6, picture.height() + 2, self.width() - 12, line)
            title = self.fontMetrics().elidedText(self.title, Qt.TextElideMode.ElideRight, int(room.width()))
            painter.setPen(theme.colour("text"))
            painter.drawText(room, Qt.AlignmentFlag.AlignCenter, title)
            room.adjust(0, line, 0, 2 * line)
            painter.setPen(theme.colour("muted"))
            painter.drawText(room, Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap, self.about)


class Shelf(QWidget):
    """A heading and as many cards to a row as fit."""

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.cards: list[Card] = []
        self._grid = QGridLayout()
        self._grid.setSpacing(10)
        self.setLayout(column(Label(heading, "heading"), self._grid))

    def fill(self, cards: list[Card]) -> None:
        for card in self.cards:
            self._grid.removeWidget(card)
            card.deleteLater()
        self.cards = cards
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._arrange()

    def _arrange(self) -> None:
        columns = max(1, int(self.width() / (_CARD.width() * theme.scale)))
        for index, card in enumerate(self.cards):
            self._grid.removeWidget(card)
            self._grid.addWidget(card, *divmod(index, columns))
        for index in range(max(columns, self._grid.columnCount())):
            self._grid.setColumnStretch(index, int(index < columns))


class _CardContent(NamedTuple):
    title: str
    about: str
    tip: str
    drawing: SectionFigure | None
    source: Path | str
    """A file, or the key of a template."""


class Gallery(QScrollArea):
    """The start page, from which a project is opened or begun."""

    help_topic = "guide/start"

    def __init__(self, files: ProjectFiles) -> None:
        super().__init__()
        self._files = files
        self.recent, self.ships = Shelf("Recent"), Shelf(_SHIPS_HEADING)
        self.samples, self.templates = Shelf("Published tests and studies"), Shelf("Start from a template")
        self.header = row(
            column(
                Label("HullGUI", "figure"),
                Label("Pick a section, paint damage on it, and watch its strength.", "muted"),
                spacing=0,
            ),
            STRETCH,
            button("Open…", "Open a project file.", files.choose_and_open, primary=True),
            button("Import…", "Read a section from a CSV, XLSX or DXF file.", files.import_section),
            button("Empty section", "Draw a section from nothing.", files.new),
        )
        self.content = column(
            self.header, self.recent, self.ships, self.samples, self.templates, STRETCH, margin=20, spacing=12
        )
        self.setWidget(holder(self.content))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.recent.hide()
        self._wanted: list[tuple[Shelf, Work]] = []
        self._reader = Worker(self, "Reading the samples")
        self._reader.finished.connect(self._fill)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._wanted = [(self.recent, partial(_read_recent, recent_files()))]
        # Templates come last, because sizing their scantlings takes longest.
        lasting = (
            (self.ships, partial(_read_samples, _SHIPS)),
            (self.samples, partial(_read_samples, _PUBLISHED)),
            (self.templates, _read_templates),
        )
        self._wanted += [(shelf, read) for shelf, read in lasting if not shelf.cards]
        self._reader.submit(self._wanted[0][1])

    def hideEvent(self, event: QHideEvent) -> None:
        self._reader.drop()

    def _fill(self, entries: list[_CardContent]) -> None:
        shelf, _ = self._wanted.pop(0)
        shelf.fill(
            [
                Card(title, about, tip, drawing, partial(self._open, source))
                for title, about, tip, drawing, source in entries
            ]
        )
        shelf.setVisible(bool(entries))
        if self._wanted:
            self._reader.submit(self._wanted[0][1])

    def _open(self, source: Path | str) -> None:
        if isinstance(source, Path):
            self._files.open(source)
        else:
            self._files.new_from_template(source)


def _read_recent(paths: list[Path], progress: Progress) -> list[_CardContent]:
    return [
        _CardContent(path.stem, "", str(path), _drawing(each), path)
        for path, each in _projects(paths, progress)
    ]


def _read_samples(captions: dict[str, tuple[str, str]], progress: Progress) -> list[_CardContent]:
    samples = _projects([SAMPLES / f"{name}.hull" for name in captions], progress)
    return [
        _CardContent(*captions[path.stem], f"{project.name}\n{project.notes}", _drawing(project), path)
        for path, project in samples
    ]


def _read_templates(progress: Progress) -> list[_CardContent]:
    entries = []
    for key, each in TEMPLATES.items():
        progress.check()
        entries.append(_CardContent(each.title, "", each.summary, _drawing(each.build_section()), key))
    return entries


def _projects(paths: list[Path], progress: Progress) -> list[tuple[Path, Project]]:
    read = []
    for path in paths:
        progress.check()
        with contextlib.suppress(InputError):  # A recent file may have been moved.
            read.append((path, load(path)))
    return read


def _drawing(project: Project) -> SectionFigure | None:
    return figure_of(project.structure) if project.section else None
