"""The open project as the pages on one section see it."""

from __future__ import annotations

from collections.abc import Callable

from hullgui.editing.section_views import view_of, written_back
from hullgui.model.project import Project
from hullgui.ui.app.document import Document

Change = Callable[[Project], Project]

_KEPT_VIEWS = 4


class ShownSection:
    """Reads and edits the project with the shown section as its `section`.

    The document only ever holds the true project, so saving and the ship's calculations never see a view.
    """

    def __init__(self, document: Document, edit: Callable[[str, Change], bool]) -> None:
        self.name: str | None = None
        """Of the further section that is shown. The workbench sets it."""
        self._document, self._edit = document, edit
        self._views: dict[tuple[int, str], tuple[Project, Project]] = {}

    @property
    def project(self) -> Project:
        return self._view(self._document.project)

    @property
    def committed(self) -> Project:
        """As it was before the gesture under way, if there is one."""
        return self._view(self._document.committed)

    def edit(self, text: str, change: Change) -> bool:
        """Apply a change to the view as one undo step, or say why it cannot be made."""
        return self._edit(text, lambda project: written_back(project, change(self._view(project))))

    def preview(self, view: Project) -> None:
        """Show a changed view in the middle of a gesture."""
        self._document.preview(written_back(self._document.committed, view))

    def _view(self, project: Project) -> Project:
        """The same object for the same project, because tools notice an edit by identity."""
        name = self.name
        if name is None or all(each.name != name for each in project.sections):
            return project
        key = id(project), name
        # The project is kept beside its view, so that its id cannot pass to another.
        self._views[key] = self._views.pop(key) if key in self._views else (project, view_of(project, name))
        if len(self._views) > _KEPT_VIEWS:
            del self._views[next(iter(self._views))]
        return self._views[key][1]
