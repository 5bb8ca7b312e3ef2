"""A DXF file reduced to what a section is made from. It is read once, and built from as often as needed."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from ezdxf.lldxf.encoding import decode_dxf_unicode

from hullgui.files.dxf import tags
from hullgui.files.dxf.entities import (
    CURVES,
    MAX_ENTITIES,
    DxfEntity,
    DxfStroke,
    expanded,
    open_document,
    strokes,
)
from hullgui.files.dxf.layers import DxfLayer, is_transverse_layer, layer_from_name
from hullgui.files.dxf.visibility import LineStyle, Visibility
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.project import Project
from hullgui.model.section import HardCorner, LumpedCorner, Plate, StiffenerRow
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Cancelled

_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_FARTHEST = 1e12


@dataclass(frozen=True)
class Origin:
    """The member that an entity was when HullGUI exported it."""

    member: Plate | StiffenerRow
    plate_number: int
    layer: str


@dataclass(frozen=True)
class DrawnLine:
    """A line or an arc, in the drawing's units until it is scaled."""

    line: MidLine
    layer: str
    entity: str
    """Its type and handle, for messages."""
    width: float = 0.0
    origin: Origin | None = None
    style: LineStyle = "solid"
    shape: int = 0
    """The same for all the lines of one entity."""
    is_outline: bool = False
    """Whether it is the mid-line between two drawn faces, which are `width` apart."""

    @property
    def place(self) -> str:
        return f'{self.entity} on layer "{self.layer}"'


@dataclass
class DxfDrawing:
    """The lines, layers and units of a DXF file, from which a section is built."""

    pieces: list[DrawnLine] = field(default_factory=list)
    corners: list[tuple[HardCorner | LumpedCorner, Vector]] = field(default_factory=list)
    layers: dict[str, DxfLayer] = field(default_factory=dict)
    """The proposed reading of each layer that holds lines."""
    units: str | None = None
    """As the file states them."""
    project: Project | None = None
    """Without members, if HullGUI wrote the drawing."""
    left_out: Counter[tuple[str, str, str]] = field(default_factory=Counter)
    """Entities by layer, type and reason."""
    hidden_layers: set[str] = field(default_factory=set)
    """Frozen or switched off."""
    paper: str | None = None
    """The layout that was read, if model space holds no lines."""
    doubts: list[str] = field(default_factory=list)


def read_drawing(content: bytes) -> DxfDrawing:
    try:
        return _Collector(open_document(content)).drawing()
    except (InputError, Cancelled):
        raise
    except Exception as error:  # ezdxf meets a damaged file with errors of many types.
        detail = " ".join(str(error).split())[:120] or type(error).__name__
        raise InputError(f"is not a readable DXF drawing: {detail}") from None


class _Collector:
    def __init__(self, document: Any) -> None:
        self.document = document
        self.result = DxfDrawing(units=_UNITS.get(document.header.get("$INSUNITS", 0)))
        self.strokes: list[tuple[DxfStroke, DrawnLine]] = []
        self.parts: dict[int, str] = {}
        self.names: dict[str, str] = {}
        self.visibility = Visibility(document)

    def drawing(self) -> DxfDrawing:
        self._read(self.document.modelspace())
        papers = [layout for layout in self.document.layouts if not layout.is_modelspace]
        for layout in sorted(papers, key=len, reverse=True):
            if self.strokes:
                for entity in layout:
                    self._leave_out(entity, f'in paper space, on "{layout.name}"')
            else:
                self._read(layout)
                self.result.paper = layout.name if self.strokes else None
        self.result.project = self._project()
        self._propose_layers()
        self._flatten()
        return self.result

    def _leave_out(self, entity: Any, reason: str) -> None:
        if entity.dxftype() != "VIEWPORT":
            layer = decode_dxf_unicode(getattr(entity.dxf, "layer", "0"))
            self.result.left_out[layer, entity.dxftype(), reason] += 1

    def _read(self, layout: Any) -> None:
        shown_in_off_blocks = set()
        for found in expanded(layout, self.visibility):
            layer = self.names.setdefault(found.layer.casefold(), decode_dxf_unicode(found.layer))
            count = len(self.strokes)
            if found.fault:
                self.result.left_out[layer, found.entity.dxftype(), found.fault] += 1
            elif found.entity.dxftype() != "VIEWPORT":
                self._add(found._replace(layer=layer))
            if found.switched_off and len(self.strokes) > count and not self.visibility.is_hidden(layer):
                shown_in_off_blocks.add((found.switched_off, layer))
        self.result.doubts += [
            f'A block stands on layer "{off}", which is off. Its lines on layer "{layer}" still show in CAD, '
            f'so they are read; freeze "{off}" to leave them out.'
            for off, layer in sorted(shown_in_off_blocks)
        ]

    def _flatten(self) -> None:
        layers = self.result.layers
        steel = [s for s, p in self.strokes if layers[p.layer].role != "skip" and p.style == "solid"]
        axes, level = _plane(steel or [stroke for stroke, _ in self.strokes])
        for stroke, piece in self.strokes:
            if level is None or level.holds(stroke):
                self.result.pieces.append(replace(piece, line=_flattened(stroke, axes)))
            else:
                self.result.left_out[piece.layer, "line", "outside the section's plane"] += 1

    def _add(self, placed: DxfEntity) -> None:
        entity, layer, kind = placed.entity, placed.layer, placed.entity.dxftype()
        name = f"{kind} #{entity.dxf.handle}" if entity.dxf.handle else f"{kind} in a block"
        place = f'{name} on layer "{layer}"'
        text = tags.attached(entity)
        tag = tags.decoded(text, place) if text else {}
        if tag.get("kind") == "project" and tag.get("version") != tags.VERSION:
            raise InputError("was written by a newer HullGUI; update HullGUI to read it")
        try:
            origin = self._own(entity, tag)
        except (InputError, KeyError, TypeError, ValueError, AttributeError) as error:
            raise tags.damaged(place, error) from None
        if tag and origin is None:
            return
        found = strokes(entity)
        if not found:
            self.result.left_out[layer, kind, "not a line or an arc"] += 1
            return
        style = "solid" if origin else placed.style
        blank = DrawnLine(MidLine((0, 0), (0, 0)), layer, name, 0.0, origin, style, len(self.strokes))
        if origin and isinstance(origin.member, StiffenerRow):
            found = found[:1]  # The web tells where it stands.
        for stroke in found:
            if not all(abs(value) < _FARTHEST for point in stroke[:3] for value in point.xyz):
                raise InputError("has a coordinate that is not a usable number", place)
            self.strokes.append((stroke, replace(blank, width=stroke.width) if stroke.width else blank))
        if len(self.strokes) > MAX_ENTITIES:
            raise InputError(f"holds more than the limit of {MAX_ENTITIES} lines; save the section alone")

    def _own(self, entity: Any, tag: tags.Tag) -> Origin | None:
        """Take in HullGUI's own data. Only plates and stiffeners have an origin."""
        kind = tag.get("kind")
        if kind in ("plate", "stiffener"):
            member = (Plate if kind == "plate" else StiffenerRow).checked(dict(tag["fields"]))
            return Origin(member, int(tag["plate"]), str(tag["layer"]))
        if kind in ("hard_corners", "lumped_corners"):
            corner = (HardCorner if kind == "hard_corners" else LumpedCorner).checked(dict(tag["fields"]))
            centre = entity.ocs().to_wcs(entity.dxf.center)
            self.result.corners.append((corner, (centre.x, centre.y)))
        elif kind == "project":
            if self.parts.setdefault(int(tag["part"]), str(tag["text"])) != tag["text"]:
                raise ValueError("the drawing holds two different sections")
        elif tag and kind != "mark":
            raise ValueError("unknown kind")
        return None

    def _project(self) -> Project | None:
        if not self.parts:
            return None
        place = 'layer "HULLGUI DATA"'
        data = tags.decoded("".join(self.parts[part] for part in sorted(self.parts)), place)
        try:
            return Project.checked(data)
        except InputError as error:
            raise tags.damaged(place, error) from None

    def _propose_layers(self) -> None:
        layers, pieces = self.result.layers, [piece for _, piece in self.strokes]
        hidden = self.result.hidden_layers = set(filter(self.visibility.is_hidden, self.names.values()))
        shown = {piece.layer for piece in pieces if piece.style == "solid"} - hidden
        for piece in pieces:
            if piece.layer not in layers:
                layers[piece.layer] = layer_from_name(piece.layer, piece.layer in shown)
            # Without the project's data, the names in a member's own data may mean nothing.
            if (
                piece.origin
                and piece.origin.layer.casefold() == piece.layer.casefold()
                and self.result.project
            ):
                own = _layer_of(piece.origin.member)
                layers[piece.layer] = replace(own, role="skip") if piece.layer in hidden else own
        # A whole section may stand on a layer such as "Frame 45".
        transverse = set(filter(is_transverse_layer, layers)) - {p.layer for p in pieces if p.origin}
        if any(layer.role == "plates" for name, layer in layers.items() if name not in transverse):
            layers |= {name: replace(layers[name], role="skip") for name in transverse}
        self.result.layers = dict(sorted(layers.items()))


def is_curve(piece: DrawnLine) -> bool:
    """Whether it is one of the chords that stand for a spline or an ellipse."""
    return piece.entity.startswith(CURVES)


def _layer_of(member: Plate | StiffenerRow) -> DxfLayer:
    if isinstance(member, Plate):
        return DxfLayer("plates", member.thickness_mm, member.material)
    return DxfLayer("stiffeners", None, member.material, member.profile)


class _Level(NamedTuple):
    """A plane square to one of the drawing's axes."""

    axis: int
    at: float
    within: float

    def holds(self, stroke: DxfStroke) -> bool:
        return all(abs(point[self.axis] - self.at) <= self.within for point in stroke[:3])


def _plane(drawn: list[DxfStroke]) -> tuple[tuple[int, int], _Level | None]:
    """The drawing's x and y or, for a section that stands upright in a 3D model, the plane of most lines."""
    if not drawn:
        return (0, 1), None
    points = np.array([[point.xyz for point in stroke[:3]] for stroke in drawn])
    for axis, axes in ((0, (1, 2)), (1, (0, 2))):
        at = float(np.median(points[:, :, axis]))
        within = 1e-4 * float(np.ptp(points[:, :, 2]))
        held = points[(np.abs(points[:, :, axis] - at) <= within).all(axis=1)]
        if within and 2 * len(held) > len(points):
            breadth, depth = np.ptp(held[:, :, axes], axis=(0, 1))
            if depth > 0.02 * breadth > 0:
                return axes, _Level(axis, at, within)
    return (0, 1), None


def _flattened(stroke: DxfStroke, axes: tuple[int, int]) -> MidLine:
    start, middle, end = (complex(point[axes[0]], point[axes[1]]) for point in stroke[:3])
    # The two chords of an arc differ in direction by half its angle.
    bend = (end - middle) * (middle - start).conjugate()
    turn = 2 * math.degrees(math.atan2(bend.imag, bend.real))
    return MidLine(
        (start.real, start.imag), (end.real, end.imag), round(turn, 7) if abs(turn) > 1e-4 else 0.0
    )
