"""The lines and arcs of a DXF file's model space, with its blocks expanded."""

from __future__ import annotations

import io
import logging
import math
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from ezdxf.document import Drawing as Document
from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
from ezdxf.math import Vec3
from ezdxf.path import make_path
from ezdxf.tools.codepage import toencoding

from hullgui.files.delimited import decode
from hullgui.runtime.errors import InputError

MAX_ENTITIES = 200_000
CURVES = ("SPLINE", "ELLIPSE")
_DEEPEST_BLOCK = 16
_BINARY = b"AutoCAD Binary DXF"

# ezdxf logs each oddity of a file, which would otherwise end up on the terminal.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


class DxfStroke(NamedTuple):
    """A line or an arc in the drawing's space and units."""

    start: Vec3
    middle: Vec3
    end: Vec3
    width: float = 0.0


def open_document(content: bytes) -> Document:
    """Strictly, because repairing a drawing could change a coordinate unseen."""
    if re.match(rb"AC10\d\d", content):
        raise InputError("is a DWG drawing; save it as DXF in the CAD program")
    if content.startswith(_BINARY):
        return Document.load(binary_tags_loader(content))
    text = "".join(f"{line.rstrip()}\n" for line in io.StringIO(_text(content).lstrip(), newline=None))
    if not re.search(r"^ *SECTION$", text[:20_000], re.MULTILINE):
        raise InputError("is not a DXF drawing" if text else "the file is empty")
    return Document.load(ascii_tags_loader(io.StringIO(text)))


def _text(content: bytes) -> str:
    try:
        text, guessed = decode(content)
    except InputError:
        raise InputError("is not a DXF drawing") from None
    declared = re.search(r"\$DWGCODEPAGE\s+3\s+(\S+)", text[:20_000])
    return content.decode(toencoding(declared[1]), "replace") if guessed and declared else text


def expanded(entities: Iterable[Any]) -> Iterator[tuple[Any, str, str]]:
    """Each entity with its layer, and why it cannot be used if so. Blocks give what they hold."""
    for count, found in enumerate(_walk(entities, "0", 0)):
        if count > MAX_ENTITIES:
            raise InputError(f"holds more than the limit of {MAX_ENTITIES} entities; save the section alone")
        if found is not None:
            yield found


def _walk(entities: Iterable[Any], block_layer: str, depth: int) -> Iterator[tuple[Any, str, str] | None]:
    """None stands for a block, so that empty ones count towards the limit."""
    for entity in entities:
        layer = entity.dxf.layer if entity.dxf.is_supported("layer") else "0"
        layer = block_layer if layer == "0" else layer
        if entity.dxftype() != "INSERT":
            yield entity, layer, "invisible" if getattr(entity.dxf, "invisible", 0) else ""
        elif (block := entity.block()) is None or block.block.is_xref:
            yield entity, layer, "its block is not in this file"
        elif depth >= _DEEPEST_BLOCK:
            raise InputError("holds itself, or is nested too deeply", f'block "{entity.dxf.name}"')
        elif entity.mcount > MAX_ENTITIES:
            raise InputError(f"is repeated more than {MAX_ENTITIES} times", f'block "{entity.dxf.name}"')
        else:
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield None
                left: list[tuple[Any, str]] = []
                inside = copy.virtual_entities(skipped_entity_callback=lambda *why, to=left: to.append(why))
                yield from _walk(inside, layer, depth + 1)
                yield from ((lost, layer, "it cannot be taken out of its block") for lost, _ in left)


def strokes(entity: Any) -> list[DxfStroke] | None:
    """None for an entity that is no line, such as text or a hatch."""
    kind = entity.dxftype()
    if kind == "LINE":
        return [_straight(entity.dxf.start, entity.dxf.end)]
    if kind in ("ARC", "CIRCLE"):
        return _arc(entity)
    if kind == "LWPOLYLINE":
        level, width = entity.dxf.elevation, entity.dxf.const_width
        corners = [(Vec3(x, y, level), w or width, bulge) for x, y, w, bulge in entity.get_points("xysb")]
        return _chain(corners, entity.closed, entity.ocs())
    if kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline):
        width = entity.dxf.default_start_width
        drawn = [v.dxf for v in entity.vertices if not v.dxf.flags & v.SPLINE_FRAME_CONTROL_POINT]
        corners = [(Vec3(v.location), v.start_width or width, v.bulge) for v in drawn]
        return _chain(corners, entity.is_closed, entity.ocs() if entity.is_2d_polyline else None)
    return _chords(entity) if kind in CURVES else None


def _straight(start: Vec3, end: Vec3) -> DxfStroke:
    return DxfStroke(start, start.lerp(end), end)


def _arc(entity: Any) -> list[DxfStroke]:
    first, sweep = 0.0, 360.0
    if entity.dxftype() == "ARC":
        first = entity.dxf.start_angle
        sweep = (entity.dxf.end_angle - first) % 360 or (360.0 if entity.dxf.end_angle != first else 0.0)
    parts = 4 if sweep == 360 else 2 if sweep > 340 else 1
    points = list(entity.vertices([first + sweep * step / (2 * parts) for step in range(2 * parts + 1)]))
    return [DxfStroke(*points[2 * part : 2 * part + 3]) for part in range(parts)]


def _chain(corners: list[tuple[Vec3, float, float]], closed: bool, axes: Any) -> list[DxfStroke]:
    chain = []
    for (start, width, bulge), (end, _, _) in pairwise(corners + corners[:1] if closed else corners):
        chord = end - start
        points = [start, start.lerp(end) + Vec3(chord.y, -chord.x) * bulge / 2, end]
        start, middle, end = axes.points_to_wcs(points) if axes else points
        chain.append(DxfStroke(start, middle, end, float(width)))
    return chain


def _chords(entity: Any) -> list[DxfStroke]:
    path = make_path(entity)
    controls = list(path.control_vertices())
    size = max((point.distance(controls[0]) for point in controls), default=0.0)
    if not 0 < size < math.inf or not all(math.isfinite(point.magnitude) for point in controls):
        return []
    return [_straight(start, end) for start, end in pairwise(path.flattening(size / 2000, segments=1))]
