"""The tables, each on its tab, with the buttons that go with them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QPushButton, QStackedWidget, QTabBar, QWidget

from hullgui.editing.listings.library import Groups, Profiles, Steels
from hullgui.editing.listings.members import Lumps, Openings, Plates, Stiffeners
from hullgui.runtime.errors import InputError
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.library import LIBRARIES, MemberLibrary
from hullgui.ui.workspaces.section.draw.tables.view import ListingView

_LISTINGS = (Plates(), Stiffeners(), Profiles(), Steels(), Groups(), Openings(), Lumps())


class Tables(QWidget):
    """Shows the section as editable tables, one on each tab."""

    def __init__(self, editor: SectionEditor) -> None:
        super().__init__()
        self._editor = editor
        self._views: dict[int, ListingView] = {}
        self._stack = QStackedWidget()
        self.tabs = QTabBar()
        self.tabs.setDrawBase(False)
        self.tabs.setExpanding(False)
        for listing in _LISTINGS:
            self.tabs.addTab(listing.title)
        self.catalogue = QPushButton("Catalogue")
        self.catalogue.setToolTip(tooltip("Add a standard entry, or one of your own, to this project."))
        self._menu = QMenu(self)
        self.catalogue.setMenu(self._menu)
        self.keep = button("Keep as mine", "Offer the selected entries in all your projects.", self._keep)
        buttons = (
            button(
                "Copy all",
                "Copy this table with its headings, for a spreadsheet.",
                lambda: self.view.copy_all(),
            ),
            button(
                "Paste",
                "Paste cells from the selected one on, or else as new rows.",
                lambda: self.view.paste(),
            ),
            button("Remove", "Remove the selected rows.", lambda: self.view.remove_rows()),
        )
        self.setLayout(
            column(
                self.tabs,
                (self._stack, 1),
                row(*buttons, STRETCH, self.catalogue, self.keep, spacing=4),
                spacing=2,
            )
        )
        self._menu.aboutToShow.connect(self._fill_catalogue)

    @property
    def view(self) -> ListingView:
        """The table in front. Each is made when it is first needed, so that the editor opens sooner."""
        index = self.tabs.currentIndex()
        if index not in self._views:
            self._views[index] = ListingView(self._editor, _LISTINGS[index])
            self._stack.addWidget(self._views[index])
        return self._views[index]

    def turn_to(self, title: str) -> None:
        self.tabs.setCurrentIndex([listing.title for listing in _LISTINGS].index(title))
        self.view.setFocus()

    def refresh(self) -> None:
        if self.isVisible():
            self._stack.setCurrentWidget(self.view)
            self.view.refresh()
            for control in (self.catalogue, self.keep):
                control.setVisible(self.view.listing.noun in LIBRARIES)

    @property
    def _library(self) -> MemberLibrary:
        return LIBRARIES[self.view.listing.noun]

    def _fill_catalogue(self) -> None:
        for old in self._menu.findChildren(QMenu):
            old.deleteLater()
        self._menu.clear()
        own = self._library.own()
        for title, entries in {"Mine": own, **self._library.families}.items():
            self._submenu(title, entries, self._add)
        self._menu.addSeparator()
        self._submenu("Forget one of mine", own, self._forget)

    def _submenu(self, title: str, entries: Mapping[str, Any], run: Callable[[str, Any], None]) -> None:
        menu = self._menu.addMenu(title)
        menu.setEnabled(bool(entries))
        for name, entry in entries.items():
            menu.addAction(name.replace("&", "&&"), partial(run, name, entry))

    def _add(self, name: str, entry: Any) -> None:
        self._editor.apply(
            f"Add {self._library.noun}", lambda project: self._library.add(project, name, entry)[0]
        )
        self.view.scrollToBottom()

    def _keep(self) -> None:
        held = list(self._library.held(self._editor.bench.shown.project).items())
        if chosen := dict(held[index] for index in self.view.chosen_rows):
            self._store(
                partial(self._library.keep, chosen), f"Kept for all your projects: {', '.join(chosen)}."
            )
        else:
            self._editor.bench.tell("Select the rows to keep first.")

    def _forget(self, name: str, _: Any) -> None:
        self._store(partial(self._library.forget, name), f"{name} is no longer offered in other projects.")

    def _store(self, write: Callable[[], None], message: str) -> None:
        try:
            write()
        except InputError as error:
            self._editor.refuse(error)
        else:
            self._editor.bench.tell(message)
