"""Where the user types a limit state, with any fault underlined."""

from __future__ import annotations

from PySide6.QtGui import QFocusEvent, QFontDatabase, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from hullgui.editing.studies import with_variables
from hullgui.model.studies import FormulaStudy
from hullgui.probability.formula import FormulaError, parse
from hullgui.runtime.words import capitalised
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.text import Banner, tooltip
from hullgui.ui.workspaces.reliability.open_study import OpenStudy

SYNTAX = (
    "Write strength minus load, or anything else that is below 0 at failure, such as  k*Mu - Ms - kw*Mw.\n\n"
    "Operators:  +  -  *  /  and  ^ or ** for a power, with brackets.\n"
    "Functions:  sqrt  exp  log  sin  cos  tan  abs  min  max,  and the number pi. Angles are in radians.\n"
    "min(a, b) fails when either fails; max(a, b) only when both do.\n\n"
    "Every other name is a variable, which you describe on the next page. Keep their units consistent."
)


class FormulaEditor(QPlainTextEdit):
    """Edits the user's own limit state, and points at a fault in it."""

    def __init__(self, open_study: OpenStudy, banner: Banner) -> None:
        super().__init__()
        self.is_valid = True
        self._open_study, self._banner = open_study, banner
        self._stored: str | None = None
        self.setTabChangesFocus(True)
        self.setAccessibleName("Limit state")
        self.setToolTip(tooltip("The limit state: below 0 means failure."))
        family = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()
        self.setStyleSheet(f'QPlainTextEdit {{ font-family: "{family}"; }}')
        self.textChanged.connect(self.check)

    def display(self, study: FormulaStudy) -> None:
        if study.limit_state != self._stored or not self.hasFocus():
            self._stored = study.limit_state
            if self.toPlainText() != study.limit_state:
                self.setPlainText(study.limit_state)
        self.check()

    def check(self) -> list[str]:
        """Point out any fault. Gives the variables' names."""
        try:
            names = self._names()
        except FormulaError as fault:
            self.is_valid, names = False, []
            self._banner.say(f"{capitalised(fault.cause)}.", "bad")
            self.setExtraSelections([self._underline(fault)])
        else:
            self.is_valid = bool(names)
            text = f"Variables: {', '.join(names)}." if names else "The formula needs at least one variable."
            self._banner.say(text, "good" if names else "bad")
            self.setExtraSelections([])
        return names

    def _names(self) -> list[str]:
        """A file may name a variable as a function is named. Any other new name is a new variable."""
        text, study = self.toPlainText(), self._open_study.study
        try:
            return parse(text, study.variables if study else None).names
        except FormulaError:
            return parse(text).names

    def commit(self) -> None:
        study, text = self._open_study.study, self.toPlainText()
        if not isinstance(study, FormulaStudy) or study.limit_state != self._stored:
            return
        names = self.check()
        if names:
            cause = self._open_study.edit(lambda s: with_variables(s.replace(limit_state=text), names))
        else:
            cause = self._open_study.set(limit_state=text)
        if cause:
            self.is_valid = False
            self._banner.say(f"The formula was not stored: {cause}.", "bad")

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.commit()
        super().focusOutEvent(event)

    def _underline(self, fault: FormulaError) -> QTextEdit.ExtraSelection:
        text = self.toPlainText()
        start = max(min(fault.start, len(text) - 1), 0)
        cursor, look = self.textCursor(), QTextCharFormat()
        for place, mode in (
            (start, QTextCursor.MoveMode.MoveAnchor),
            (fault.end, QTextCursor.MoveMode.KeepAnchor),
        ):
            cursor.setPosition(len(text[:place].encode("utf-16-le", "replace")) // 2, mode)
        look.setBackground(theme.colour("bad", 70))
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        look.setUnderlineColor(theme.colour("bad"))
        selection = QTextEdit.ExtraSelection()
        selection.cursor, selection.format = cursor, look
        return selection
