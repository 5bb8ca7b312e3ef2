"""The pages of the Damage workspace."""

from PySide6.QtWidgets import QWidget

from hullgui.ui.app.pages import PageTabs
from hullgui.ui.app.workbench import Workbench


def _paint(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.damage.paint.page import PaintPage

    return PaintPage(bench)


def _compare(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.damage.compare_page import ComparePage

    return ComparePage(bench)


def _vulnerability(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.damage.vulnerability.page import VulnerabilityPage

    return VulnerabilityPage(bench)


def _random_accidents(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.damage.accidents.page import StudyPage

    return StudyPage(bench)


def _speed_and_mass(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.damage.collision.page import CollisionPage

    return CollisionPage(bench)


PAGES = (
    ("Paint", _paint),
    ("Compare", _compare),
    ("Vulnerability", _vulnerability),
    ("Random accidents", _random_accidents),
    ("Speed and mass", _speed_and_mass),
)


class DamageWorkspace(PageTabs):
    """The Damage tab. Each page is imported when it is first opened."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, PAGES)
