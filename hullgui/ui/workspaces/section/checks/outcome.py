"""The overall outcome of the class checks, as a headline."""

from __future__ import annotations

from hullgui.model.rules import RULE_LABELS
from hullgui.presentation.checks.outcome import governing_text, overall_figure, overall_reservation
from hullgui.presentation.warnings.wording import word
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.ui.widgets.headline import HeadlineReading
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed

_TIP = "The highest usage among the hull girder checks of her rule. The Checks page lists them all."


class ChecksOutcome(HeadlineReading):
    """The highest usage, the check that has it, and what holds a pass back. `is_brief` suits a strip."""

    def __init__(self, feed: ChecksFeed, *, is_brief: bool = False) -> None:
        super().__init__()
        self._feed, self._is_brief = feed, is_brief
        feed.changed.connect(self._display)
        self._display()

    def _display(self) -> None:
        feed = self._feed
        if (checks := feed.checks) is None:
            reason = feed.waiting
            if self._is_brief:
                reason = "needs the ship's particulars" if feed.lacks_particulars else ""
            self.say("Class checks: usage", NO_NUMBER, reason, f"{_TIP}\n{feed.error or feed.waiting}")
            return
        rule, governing = RULE_LABELS[checks.rule], governing_text(checks)
        tip = "\n".join((_TIP, f"Governing: {governing}.", *(word(each).text for each in checks.warnings)))
        if self._is_brief:
            caption, detail = f"{rule} checks: usage", overall_reservation(checks, 1) or governing
        else:
            caption, detail = f"Highest usage by {rule}: {governing}", overall_reservation(checks, 3)
        self.say(caption, overall_figure(checks), detail, tip, is_current=feed.is_current)
