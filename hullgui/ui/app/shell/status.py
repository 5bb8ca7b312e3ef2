"""The status bar: messages, and the progress of whatever is running."""

from __future__ import annotations

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar

from hullgui.ui.app.workers import activity
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import holder, row
from hullgui.ui.widgets.text import Label, tooltip

_QUIET_MS = 350
"""Work that ends sooner shows no progress bar."""
_MESSAGE_MS = 12_000


class StatusBar(QStatusBar):
    """Shows messages, and the progress of running work with a button to cancel it."""

    def __init__(self) -> None:
        super().__init__()
        self.message = Label()
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.task = Label(role="muted")
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedSize(140, 10)
        self.cancel = button("Cancel", "Stop what is being calculated.", activity.cancel_all)
        self.progress = holder(row(self.task, self.bar, self.cancel))
        policy = self.progress.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.progress.setSizePolicy(policy)
        self.addWidget(self.message, 1)
        self.addPermanentWidget(self.progress)
        self.progress.hide()
        self._delay = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._delay.timeout.connect(self.progress.show)
        self._expiry = QTimer(self, singleShot=True, interval=_MESSAGE_MS)
        self._expiry.timeout.connect(self.message.clear)
        activity.changed.connect(self._follow_activity)

    def tell(self, text: str, is_refusal: bool = False) -> None:
        self.message.setText(text)
        self.message.setToolTip(tooltip(text))
        self.message.set_role("bad" if is_refusal else "muted")
        self._expiry.start()

    def withdraw_refusal(self) -> None:
        """Left standing after an edit that worked, it would seem to be about that edit."""
        if self.message.property("role") == "bad":
            self.tell("")

    def _follow_activity(self) -> None:
        worker = next((worker for worker in activity.running if worker.busy), None)
        if worker is None:
            self._delay.stop()
            self.progress.hide()
            self.task.clear()
            return
        self.task.setText(f"{worker.label}…")
        self.bar.setRange(0, 0 if worker.fraction is None else 1000)
        self.bar.setValue(round(1000 * (worker.fraction or 0)))
        if not self._delay.isActive() and self.progress.isHidden():
            self._delay.start()
