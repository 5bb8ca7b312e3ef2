"""The forms for selected members and junctions."""

from __future__ import annotations

from typing import Any

from hullgui.editing import corners
from hullgui.editing.inspecting import selected_records, set_value
from hullgui.editing.listings.listing import Column, Listing
from hullgui.editing.plating import round_corner
from hullgui.editing.reshaping import set_coordinate
from hullgui.editing.selection import Edit, Selection
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import counted
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.inspector.form import Form
from hullgui.ui.workspaces.section.draw.library import LIBRARIES

_FIRST = ("name", "thickness_mm", "profile", "material")
_INDIVIDUAL = {"name", "y1", "z1", "y2", "z2", "y", "z"}
"""Keys that several members would never share."""
_JUNCTION = (
    Column("y", "y", "Across the ship. The plates that meet here follow.", unit="m"),
    Column("z", "z", "Above the baseline. The plates that meet here follow.", unit="m"),
    Column(
        "hard",
        "Hard corner",
        "The plating of a hard corner yields without buckling.",
        "choice",
        choices=(("yes", True), ("no", False)),
    ),
    Column(
        "reach_mm",
        "Reach",
        "How far the hard corner runs along each plate, to the next stiffener at most. By the rule it is "
        "half the way to that stiffener, or 20 thicknesses.",
        unit="mm",
        blank="by rule",
    ),
    Column(
        "radius", "Round to", "The radius of an arc to put in place of this corner.", unit="m", blank="radius"
    ),
)


class MemberForm(Form):
    """Edits all selected members of one kind at once."""

    def __init__(self, editor: SectionEditor, listing: Listing, kind: str, noun: str) -> None:
        """`kind` is the field of a Selection that holds them."""
        own = [each for each in listing.columns if each.kind != "derived" and each.key != "plate"]
        super().__init__("", sorted(own, key=lambda each: each.key not in _FIRST))
        self._editor = editor
        self._listing = listing
        self._kind = kind
        self._noun = noun
        self.edited.connect(self._set)

    def refresh(self, selection: Selection) -> None:
        count, project = len(vars(selection)[self._kind]), self._editor.bench.shown.project
        self.setVisible(count > 0)
        if count:
            records = selected_records(project, selection, self._listing)
            length = sum(record.get("length", 0) for record in records)
            self.heading.setText(counted(count, self._noun) + f", {length:.5g} m" * bool(length))
            self.show_only(self.fields.keys() - (_INDIVIDUAL if len(records) > 1 else set()))
            self.display(project, records)

    def _set(self, key: str, value: Any) -> None:
        selection, described = self._editor.selection, self.columns[key]

        def change(project: Project) -> Edit:
            project, name = (
                LIBRARIES[described.kind].adopt(project, value)
                if described.kind in LIBRARIES
                else (project, value)
            )
            return set_value(project, selection, self._listing, key, name)

        if vars(selection)[self._kind]:
            self._editor.apply(f"Change {described.label.lower()}", change)


class JunctionForm(Form):
    """Edits the hard corner at a selected junction."""

    def __init__(self, editor: SectionEditor) -> None:
        super().__init__("", _JUNCTION, {"reach_mm": (0.01, 1e7)})
        self._editor = editor
        self.edited.connect(self._set)

    def refresh(self, selection: Selection) -> None:
        points, editor = selection.junctions, self._editor
        self.setVisible(bool(points))
        if not points:
            return
        self.heading.setText(counted(len(points), "junction"))
        self.show_only(self.fields if len(points) == 1 else ("hard", "reach_mm"))
        records = [{"y": y, "z": z, "radius": None, **self._corner((y, z))} for y, z in points]
        self.display(editor.bench.shown.project, records)

    def _corner(self, point: tuple[float, float]) -> dict[str, Any]:
        """Not looked up during a drag, when finding the junctions would slow every frame."""
        try:
            node = (
                None
                if self._editor.is_previewing
                else corners.node_at(self._editor.bench.shown.project, point)
            )
        except InputError:
            node = None
        is_hard = None if self._editor.is_previewing else node is not None and node.kind == "corner"
        return {"hard": is_hard, "reach_mm": node.reach_mm if node else None}

    def _set(self, key: str, value: Any) -> None:
        points, apply = sorted(self._editor.selection.junctions), self._editor.apply
        if not points or (key == "radius" and value is None):
            return
        point = points[0]
        if key in ("y", "z"):
            apply("Move junction", lambda p: set_coordinate(p, point, "yz".index(key), value))
        elif key == "radius":
            apply("Round corner", lambda p: round_corner(p, point, value))
        elif key == "hard":
            apply("Change hard corner", lambda p: corners.set_corners(p, points, value))
        else:
            apply("Resize hard corner", lambda p: corners.set_corners(p, points, True, value))
