"""The pages of the Section workspace."""

from PySide6.QtWidgets import QWidget

from hullgui.ui.app.pages import PageTabs
from hullgui.ui.app.workbench import Workbench


def _draw(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.draw.page import DrawPage

    return DrawPage(bench)


def _checks(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.checks.page import ChecksPage

    return ChecksPage(bench)


def _imperfections(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.imperfections.page import ImperfectionsPage

    return ImperfectionsPage(bench)


def _closed_forms(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.closed_forms_page import ClosedFormsPage

    return ClosedFormsPage(bench)


def _biaxial(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.biaxial.page import BiaxialPage

    return BiaxialPage(bench)


def _shear_and_torsion(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.shear.page import ShearTorsionPage

    return ShearTorsionPage(bench)


def _shell_model(bench: Workbench) -> QWidget:
    from hullgui.ui.workspaces.section.shell.page import ShellPage

    return ShellPage(bench)


PAGES = (
    ("Draw", _draw),
    ("Checks", _checks),
    ("Imperfections", _imperfections),
    ("Closed forms", _closed_forms),
    ("Biaxial", _biaxial),
    ("Shear and torsion", _shear_and_torsion),
    ("Shell model", _shell_model),
)


class SectionWorkspace(PageTabs):
    """The Section tab. Each page is imported when it is first opened."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, PAGES)
