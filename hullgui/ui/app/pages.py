"""Pages, and tabs that build each page when it is first shown."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from hullgui.ui.app.workbench import Workbench

PageMaker = Callable[[Workbench], QWidget]
"""Builds a page. It imports the page's module itself, so that an unopened page costs nothing."""

_TURN_MS = 4
"""Long enough for waiting input and painting to go between two steps of building a page."""


class Page(QWidget):
    """A view of the workbench. A hidden page does no work, and catches up when it is shown."""

    help_topic = ""
    """The page of the manual that F1 opens, such as "guide/damage"."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.bench = bench
        self._is_stale = True
        bench.changed.connect(self.invalidate)

    def assemble(self) -> Iterator[None]:
        """A large page makes its parts here, and yields between them so that the window can answer."""
        yield from ()

    def refresh(self) -> None:
        """Bring the page in step with the workbench."""

    def show_view(self, title: str) -> None:
        """Bring one of the page's views to the front, if it has several."""

    def invalidate(self) -> None:
        self._is_stale = not self.isVisible()
        if not self._is_stale:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._is_stale:
            self._is_stale = False
            self.refresh()


class PageTabs(QTabWidget):
    """Tabs that build each page when it is first shown."""

    def __init__(self, bench: Workbench, pages: Sequence[tuple[str, PageMaker]]) -> None:
        super().__init__()
        self.bench = bench
        self._tabs = {title: _Tab(bench, title, make) for title, make in pages}
        for title, tab in self._tabs.items():
            self.addTab(tab, title)

    @property
    def titles(self) -> list[str]:
        return list(self._tabs)

    @property
    def current_page(self) -> QWidget:
        return self._tabs[self.titles[self.currentIndex()]].page()

    def build_ahead(self) -> None:
        """Build the page that these tabs open on, before it is asked for."""
        self._tabs[self.titles[self.currentIndex()]].build_gradually()

    def show_page(self, title: str) -> QWidget:
        """A view within the page may follow its title, as in "Checks > Constants"."""
        title, _, view = title.partition(" > ")
        self.setCurrentWidget(self._tabs[title])
        page = self._tabs[title].page()
        if view and isinstance(page, Page):
            page.show_view(view)
        return page


def titles_of(widget: QWidget) -> tuple[str, ...]:
    """The titles of the workspace and of the page that hold a widget."""
    parent = widget.parentWidget()
    above = titles_of(parent) if parent else ()
    return (*above, widget.title) if isinstance(widget, _Tab) else above


def _steps_of(make: PageMaker, bench: Workbench) -> Iterator[QWidget | None]:
    """None after each step, and the page at the end."""
    page = make(bench)
    yield None
    if isinstance(page, Page):
        yield from page.assemble()
    yield page


class _Tab(QScrollArea):
    """Scrolls a page that cannot shrink to fit, so that no page forces the window beyond the screen."""

    def __init__(self, bench: Workbench, title: str, make: PageMaker) -> None:
        super().__init__()
        self.title = title
        self._start = partial(_steps_of, make, bench)
        self._steps = self._start()
        self._page: QWidget | None = None
        self._snug: _Snug | None = None
        self._next_turn = QTimer(self, singleShot=True, interval=_TURN_MS)
        self._next_turn.timeout.connect(self._take_turn)
        bench.document.replaced.connect(self._finish)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def page(self) -> QWidget:
        while self._build_more():
            pass
        assert self._page is not None
        return self._page

    def build_gradually(self) -> None:
        """In several turns of the event loop, so that the window goes on answering."""
        if self.widget() is None:
            self._next_turn.start()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.build_gradually()

    def _finish(self) -> None:
        """A page that is half built could not start afresh."""
        if self._next_turn.isActive():
            self.page()

    def _take_turn(self) -> None:
        if self._build_more():
            self._next_turn.start()
        elif isinstance(self._page, PageTabs):
            self._page.build_ahead()

    def _build_more(self) -> bool:
        """Make the page, style it, or show it. False once it stands."""
        if self._page is None:
            try:
                self._page = next(self._steps)
            except Exception:
                self._steps = self._start()  # The next visit tries again.
                raise
        elif self._snug is None:
            self._snug = _Snug(self._page, self.viewport())
            self._page.minimumSizeHint()
        elif self.widget() is None:
            self.setWidget(self._snug)
        return self.widget() is None


class _Snug(QWidget):
    """Asks only for a page's minimum size. A layout with wrapping text would ask for its preferred height."""

    def __init__(self, page: QWidget, parent: QWidget) -> None:
        self._page = page
        super().__init__(parent)
        page.setParent(self)

    def minimumSizeHint(self) -> QSize:
        return self._page.minimumSizeHint()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        elif event.type() == QEvent.Type.Resize:
            self._page.resize(self.size())
        return super().event(event)
