"""The pages of the Ship workspace."""

from PySide6.QtWidgets import QWidget

from hullgui.ui.app.pages import PageTabs
from hullgui.ui.app.workbench import Workbench


def _sections(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.ship.sections_page import SectionsPage

    return SectionsPage(bench)


def _hull(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.ship.hull_page import HullPage

    return HullPage(bench)


def _compartments(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.ship.compartments.page import CompartmentsPage

    return CompartmentsPage(bench)


def _loading(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.ship.loading.page import LoadingPage

    return LoadingPage(bench)


PAGES = (("Sections", _sections), ("Hull", _hull), ("Compartments", _compartments), ("Loading", _loading))


class ShipWorkspace(PageTabs):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, PAGES)
