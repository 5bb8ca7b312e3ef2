"""A section as a DXF drawing in millimetres: x is the ship's y, and y is the ship's z."""

from __future__ import annotations

import io
import math
import re
from typing import Any

from ezdxf import units, zoom
from ezdxf.filemanagement import new

from hullgui.files.designations import kept
from hullgui.files.dxf import tags
from hullgui.files.extent import bounds
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.project import Project
from hullgui.model.section import Plate, StiffenerRow

_COLOURS = (5, 3, 1, 6, 4, 30, 140, 200, 80, 20)
_GREY = 8


def dxf_bytes(project: Project) -> bytes:
    section = project.structure.section
    drawing = _Drawing(project)
    for number, plate in enumerate(section.plates):
        drawing.add_plate(number, plate)
    size_mm = 1000 * bounds([plate.line for plate in section.plates]).size
    for kind, corners in (("hard_corners", section.hard_corners), ("lumped_corners", section.lumped_corners)):
        for corner in corners:
            layer = drawing.layer(kind.replace("_", " ").upper(), kind)
            circle = drawing.space.add_circle(_mm(corner.at_m), size_mm / 200, {"layer": layer})
            tags.attach(circle, tags.encoded({"kind": kind, "fields": corner.model_dump(mode="json")}))
    drawing.add_project_data()
    zoom.extents(drawing.space, factor=1.1)
    stream = io.StringIO()
    drawing.document.write(stream)
    return stream.getvalue().encode()


class _Drawing:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.document = new("R2010", units=units.MM)
        self.document.appids.add(tags.APPLICATION)
        self.space = self.document.modelspace()
        self.meanings: dict[str, Any] = {}

    def layer(self, name: str, meaning: object, colour: int | None = None) -> str:
        """A layer that holds this `meaning` alone."""
        name = kept(self.meanings, re.sub(r"[^\w .+()-]", "_", name).upper()[:200].strip(), meaning)
        if name not in self.document.layers:
            self.document.layers.add(name, color=colour or _COLOURS[len(self.meanings) % len(_COLOURS)])
        return name

    def add_plate(self, number: int, plate: Plate) -> None:
        name = f"PLATE {plate.thickness_mm:g}MM {plate.material}"
        layer = self.layer(name, (plate.thickness_mm, plate.material))
        tag: tags.Tag = {"kind": "plate", "plate": number, "layer": layer}
        tag["fields"] = plate.model_dump(mode="json")
        if len(tags.encoded(tag)) > tags.LARGEST_TAG:
            tag["fields"].pop("stiffeners", None)  # The drawn stiffeners say as much.
        tags.attach(self._line(plate.line, layer), tags.encoded(tag))
        for row in plate.stiffeners:
            for position_mm in row.positions_mm():
                self._add_stiffener(number, plate, row, position_mm)
        for opening in plate.openings:
            stretch = plate.line.between(opening.from_mm / 1000, opening.to_mm / 1000)
            mark = self._line(stretch, self.layer("OPENING MARKS", "openings", _GREY))
            tags.attach(mark, tags.encoded({"kind": "mark"}))

    def add_project_data(self) -> None:
        """On points at the origin, as many as the data needs."""
        data = self.project.model_dump(mode="json")
        section = {
            k: v for k, v in data["section"].items() if k not in ("plates", "hard_corners", "lumped_corners")
        }
        carried = {
            key: data[key] for key in ("name", "ship", "materials", "profiles", "curves") if key in data
        }
        text = tags.encoded(carried | {"section": section})
        step = tags.LARGEST_TAG // 2  # Quoting the text again may double it.
        for part, start in enumerate(range(0, len(text), step)):
            point = self.space.add_point((0, 0), {"layer": self.layer("HULLGUI DATA", "data", _GREY)})
            tag = {
                "kind": "project",
                "version": tags.VERSION,
                "part": part,
                "text": text[start : start + step],
            }
            tags.attach(point, tags.encoded(tag))

    def _line(self, line: MidLine, layer: str) -> Any:
        start, end = _mm(line.start), _mm(line.end)
        if not line.arc_deg:
            return self.space.add_line(start, end, {"layer": layer})
        # Unlike an ARC, a bulge keeps the direction of travel.
        points = [(*start, math.tan(line.turn / 4)), (*end, 0)]
        return self.space.add_lwpolyline(points, "xyb", dxfattribs={"layer": layer})

    def _add_stiffener(self, number: int, plate: Plate, row: StiffenerRow, position_mm: float) -> None:
        profile = self.project.profiles[row.profile]
        bar = profile.scantling()
        root = _mm(plate.line.point(position_mm / 1000))
        ny, nz = (n if row.side == "left" else -n for n in plate.line.left_normal(position_mm / 1000))
        height = plate.thickness_mm / 2 + bar.flange_level
        across = {"flat": (0,), "angle": (0, 1), "tee": (0, -0.5, 0.5)}[bar.kind]
        offsets = [share * bar.flange_width for share in across]
        outline = [
            (root[0] + height * ny + offset * nz, root[1] + height * nz - offset * ny) for offset in offsets
        ]
        layer = self.layer(f"STIFFENER {profile.label()} {row.material}", (row.profile, row.material))
        entity = self.space.add_lwpolyline([root, *outline], "xy", dxfattribs={"layer": layer})
        single = row.replace(first_mm=min(position_mm, 1e7), spacing_mm=0.0, count=1)
        tag = {"kind": "stiffener", "plate": number, "layer": layer, "fields": single.model_dump(mode="json")}
        tags.attach(entity, tags.encoded(tag))


def _mm(point: Vector) -> Vector:
    return (1000 * point[0], 1000 * point[1])
