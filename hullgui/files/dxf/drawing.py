"""A DXF file reduced to what a section is made from. It is read once, and built from as often as needed."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Vec3

from hullgui.files.dxf import tags
from hullgui.files.dxf.entities import CURVES, MAX_ENTITIES, DxfStroke, expanded, open_document, strokes
from hullgui.files.dxf.layers import DxfLayer, is_chain_line, layer_from_name
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.project import Project
from hullgui.model.section import HardCorner, LumpedCorner, Plate, StiffenerRow
from hullgui.runtime.errors import InputError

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

    @property
    def place(self) -> str:
        return f'{self.entity} on layer "{self.layer}"'


@dataclass
class DxfDrawing:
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


def read_drawing(content: bytes) -> DxfDrawing:
    try:
        return _Collector(open_document(content)).drawing()
    except InputError:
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

    def drawing(self) -> DxfDrawing:
        for entity, layer, fault in expanded(self.document.modelspace()):
            layer = self.names.setdefault(layer.casefold(), decode_dxf_unicode(layer))
            if fault:
                self.result.left_out[layer, entity.dxftype(), fault] += 1
            else:
                self._add(entity, layer)
        axes = _plane([stroke for stroke, _ in self.strokes])
        self.result.pieces = [replace(piece, line=_flattened(stroke, axes)) for stroke, piece in self.strokes]
        self.result.project = self._project()
        self._propose_layers()
        return self.result

    def _add(self, entity: Any, layer: str) -> None:
        kind = entity.dxftype()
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
        if origin is None and is_chain_line(entity.dxf.linetype):
            self.result.left_out[layer, kind, "a chain line, taken for an axis"] += 1
            return
        if origin and isinstance(origin.member, StiffenerRow):
            found = found[:1]  # The web tells where it stands.
        for stroke in found:
            if not all(abs(value) < _FARTHEST for point in stroke[:3] for value in point.xyz):
                raise InputError("has a coordinate that is not a usable number", place)
            self.strokes.append(
                (stroke, DrawnLine(MidLine((0, 0), (0, 0)), layer, name, stroke.width, origin))
            )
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
        hidden = {
            decode_dxf_unicode(layer.dxf.name).casefold()
            for layer in self.document.layers
            if layer.is_off() or layer.is_frozen() or is_chain_line(layer.dxf.linetype)
        }
        layers = self.result.layers
        for piece in self.result.pieces:
            if piece.layer not in layers:
                layers[piece.layer] = layer_from_name(piece.layer, piece.layer.casefold() not in hidden)
            # Without the project's data, the names in a member's own data may mean nothing.
            if (
                piece.origin
                and piece.origin.layer.casefold() == piece.layer.casefold()
                and self.result.project
            ):
                layers[piece.layer] = _layer_of(piece.origin.member)
        self.result.layers = dict(sorted(layers.items()))


def is_curve(piece: DrawnLine) -> bool:
    """Whether it is one of the chords that stand for a spline or an ellipse."""
    return piece.entity.startswith(CURVES)


def _layer_of(member: Plate | StiffenerRow) -> DxfLayer:
    if isinstance(member, Plate):
        return DxfLayer("plates", member.thickness_mm, member.material)
    return DxfLayer("stiffeners", None, member.material, member.profile)


def _plane(drawn: list[DxfStroke]) -> tuple[int, int]:
    """The drawing's x and y, unless the section was cut from a 3D model and stands upright."""
    points = [point for stroke in drawn for point in stroke[:3]] or [Vec3()]
    spans = [max(p[axis] for p in points) - min(p[axis] for p in points) for axis in range(3)]
    flat = [span <= 1e-6 * max(spans) for span in spans]
    return (0, 1) if flat[2] or not any(flat) else (1, 2) if flat[0] else (0, 2)


def _flattened(stroke: DxfStroke, axes: tuple[int, int]) -> MidLine:
    start, middle, end = (complex(point[axes[0]], point[axes[1]]) for point in stroke[:3])
    # The two chords of an arc differ in direction by half its angle.
    bend = (end - middle) * (middle - start).conjugate()
    turn = 2 * math.degrees(math.atan2(bend.imag, bend.real))
    return MidLine(
        (start.real, start.imag), (end.real, end.imag), round(turn, 7) if abs(turn) > 1e-4 else 0.0
    )
