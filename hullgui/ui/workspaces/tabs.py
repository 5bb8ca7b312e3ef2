"""The workspaces, in the order of the window's tabs."""

from PySide6.QtWidgets import QWidget

from hullgui.ui.app.workbench import Workbench


def _section(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.workspace import SectionWorkspace

    return SectionWorkspace(bench)


def _ship(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.ship.workspace import ShipWorkspace

    return ShipWorkspace(bench)


def _damage(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.damage.workspace import DamageWorkspace

    return DamageWorkspace(bench)


def _loads(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.loads.workspace import LoadsWorkspace

    return LoadsWorkspace(bench)


def _reliability(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.reliability.workspace import ReliabilityWorkspace

    return ReliabilityWorkspace(bench)


def _report(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.report.workspace import ReportWorkspace

    return ReportWorkspace(bench)


WORKSPACES = (
    ("Section", _section),
    ("Ship", _ship),
    ("Damage", _damage),
    ("Loads", _loads),
    ("Reliability", _reliability),
    ("Report", _report),
)
