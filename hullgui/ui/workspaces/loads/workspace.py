"""The pages of the Loads workspace, in the order of the work."""

from PySide6.QtWidgets import QWidget

from hullgui.ui.app.pages import PageTabs
from hullgui.ui.app.workbench import Workbench


def _rule_loads(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.loads.rule_page import RulePage

    return RulePage(bench)


def _still_water(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.loads.still_water.page import StillWaterPage

    return StillWaterPage(bench)


def _waves(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.loads.waves.page import WavesPage

    return WavesPage(bench)


def _long_term(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.loads.long_term_page import LongTermPage

    return LongTermPage(bench)


def _verdict(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.loads.verdict.page import VerdictPage

    return VerdictPage(bench)


PAGES = (
    ("Rule loads", _rule_loads),
    ("Still water", _still_water),
    ("Waves", _waves),
    ("Long term", _long_term),
    ("Verdict", _verdict),
)


class LoadsWorkspace(PageTabs):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, PAGES)
