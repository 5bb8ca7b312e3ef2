"""Which page is in front."""

from __future__ import annotations

from PySide6.QtWidgets import QStackedWidget, QWidget

from hullgui.ui.app.pages import PageTabs


class Navigator(QStackedWidget):
    """Shows the gallery or a page of a workspace. Menus and lessons move through the window by it."""

    def __init__(self, gallery: QWidget, workspaces: PageTabs) -> None:
        super().__init__()
        self.gallery, self.workspaces, self.bench = gallery, workspaces, workspaces.bench
        self.has_project = False
        self.addWidget(gallery)
        self.addWidget(workspaces)

    @property
    def current_page(self) -> QWidget:
        """The innermost page that is in front."""
        page = self.currentWidget() or self.gallery
        while isinstance(page, PageTabs):
            page = page.current_page
        return page

    def show_page(self, workspace: str, page: str = "") -> QWidget:
        shown = self.workspaces.show_page(workspace)
        if page and isinstance(shown, PageTabs):
            shown.show_page(page)
        self.setCurrentWidget(self.workspaces)
        return self.current_page

    def turn_page(self, by: int) -> None:
        """To a neighbouring page of the workspace in front."""
        if self.workspaces.isVisible() and isinstance(tabs := self.workspaces.current_page, PageTabs):
            tabs.setCurrentIndex((tabs.currentIndex() + by) % tabs.count())

    def toggle_gallery(self) -> None:
        is_leaving = self.has_project and self.currentWidget() is self.gallery
        self.setCurrentWidget(self.workspaces if is_leaving else self.gallery)
