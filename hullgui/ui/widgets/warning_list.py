"""The list in which every page shows the warnings of its result."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QBoxLayout, QPushButton, QScrollArea, QSizePolicy, QWidget

from hullgui.presentation.warnings.message import Remedy
from hullgui.presentation.warnings.plain import LEVEL_TITLES, plain_text
from hullgui.presentation.warnings.wording import LEVEL_COLOURS, word
from hullgui.runtime.warnings import Level, ResultWarning, Warnings, danger, merge_warnings
from hullgui.runtime.words import counted
from hullgui.ui.app.pages import titles_of
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder, row
from hullgui.ui.widgets.text import Label

_MOST_FOLDED = 3
_MOST_LINES = 12
_NARROW_CHARACTERS = 64
"""In a list narrower than this, the buttons stand under the text and not beside it."""


def _place_button(layout: QBoxLayout, control: QPushButton, below: bool) -> None:
    layout.setDirection(QBoxLayout.Direction.TopToBottom if below else QBoxLayout.Direction.LeftToRight)
    layout.setAlignment(control, Qt.AlignmentFlag.AlignLeft if below else Qt.AlignmentFlag.AlignTop)


class WarningRow(QWidget):
    """One warning: its level in words and colour, its text, and the button that clears it."""

    def __init__(self, apply: Callable[[Remedy], None]) -> None:
        super().__init__()
        self._remedy: Remedy | None = None
        self.level, self.text = Label(), Label(wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.action = button("", "", lambda: apply(self._remedy) if self._remedy else None)
        for label in (self.level, self.text):
            label.setAlignment(Qt.AlignmentFlag.AlignTop)
            label.setMargin(3)  # Level with the button's text.
        self._body = row((self.text, 1), self.action, spacing=4)
        self.setLayout(row(self.level, (self._body, 1)))

    def arrange(self, narrow: bool) -> None:
        """Put the button under the text or beside it, and line the text up with the other rows'."""
        self.level.setFixedWidth(self.fontMetrics().horizontalAdvance("Caution") + 8)
        _place_button(self._body, self.action, narrow)

    def display(self, warning: ResultWarning) -> None:
        message, is_info = word(warning), warning.level is Level.INFO
        self.level.setText(LEVEL_TITLES[warning.level])
        self.level.set_role("muted" if is_info else LEVEL_COLOURS[warning.level])
        self.text.setText(plain_text(warning))
        self._remedy = remedy = message.remedy
        self.action.setVisible(remedy is not None and remedy.page != titles_of(self))
        if remedy:
            self.action.setText(remedy.label)
            self.action.setToolTip(remedy.tip)


class WarningList(QScrollArea):
    """A result's warnings, worst first. It shows the few that matter most, and takes no room while empty.

    Remedies act on the damage that is shown. For a result with a damage of its own, `damage` gives its name.
    """

    def __init__(self, bench: Workbench, damage: Callable[[], str | None] | None = None) -> None:
        super().__init__()
        self._bench, self._damage = bench, damage
        self.warnings: Warnings = ()
        self.rows: list[WarningRow] = []
        self._arranged_for = (False, 0, 0)
        self.more = QPushButton()
        self.more.setCheckable(True)
        self.more.setToolTip("Show or hide the rest of the list.")
        self.more.toggled.connect(self._fill)
        self._column = column(spacing=2)
        self._layout = row((self._column, 1), self.more, margin=4)
        self._content = holder(self._layout)
        self.setWidget(self._content)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAccessibleName("Warnings")
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._content.installEventFilter(self)
        self.hide()

    def display(self, *groups: Iterable[ResultWarning | None]) -> None:
        """Show the warnings of a result that rests on all these groups; with none, clear the list."""
        if (warnings := merge_warnings(*groups)) != self.warnings:
            self.warnings = warnings
            self._fill()

    def display_error(self, cause: str) -> None:
        """Show why there is no result."""
        self.display([danger("no-result", cause=cause)])

    def text(self) -> str:
        """Every warning, folded away or not, one to a line."""
        return "\n".join(map(plain_text, self.warnings))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit()
        return super().eventFilter(watched, event)

    def _apply(self, remedy: Remedy) -> None:
        if self._damage:
            self._bench.show_damage(self._damage())
        if edit := remedy.edit:
            self._bench.edit(remedy.label, lambda project: edit(project, self._bench.damage))
        elif remedy.curves:
            self._bench.set_method(self._bench.method.replace(curves=remedy.curves))
        elif remedy.page:
            self._bench.go_to(*remedy.page)

    def _fit(self) -> None:
        metrics = self.fontMetrics()
        narrow = self.width() < _NARROW_CHARACTERS * metrics.horizontalAdvance("0")
        if (narrow, metrics.height(), len(self.rows)) != self._arranged_for:
            self._arranged_for = (narrow, metrics.height(), len(self.rows))
            _place_button(self._layout, self.more, narrow)
            for each in self.rows:
                each.arrange(narrow)
        # Measured without the scroll bar: its own width could otherwise make it needed.
        frame = 2 * self.frameWidth()
        needed = max(self._content.heightForWidth(self.width() - frame), 0)
        most, policy = _MOST_LINES * metrics.lineSpacing(), Qt.ScrollBarPolicy
        self.setVerticalScrollBarPolicy(
            policy.ScrollBarAlwaysOn if needed > most else policy.ScrollBarAlwaysOff
        )
        if (height := min(needed, most) + frame) != self.maximumHeight():
            self.setFixedHeight(height)
            # A layout that is at work just now would miss the change.
            QTimer.singleShot(0, self, self.updateGeometry)

    def _fill(self) -> None:
        serious = sum(warning.level > Level.INFO for warning in self.warnings)
        folded = min(max(serious, 1), _MOST_FOLDED)
        shown = self.warnings if self.more.isChecked() else self.warnings[:folded]
        for _ in shown[len(self.rows) :]:
            self.rows.append(WarningRow(self._apply))
            self._column.addWidget(self.rows[-1])
        for index, each in enumerate(self.rows):
            each.setVisible(index < len(shown))
            if index < len(shown):
                each.display(shown[index])
        rest = counted(len(self.warnings) - folded, "more warning" if serious > folded else "more note")
        self.more.setText("Show fewer" if self.more.isChecked() else rest)
        self.more.setVisible(len(self.warnings) > folded)
        self.setVisible(bool(self.warnings))
        self._fit()  # Rows that came back while the list was hidden ask for no new layout.
