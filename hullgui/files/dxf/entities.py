"""The lines and arcs of a DXF file, with its blocks expanded."""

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

from hullgui.files.dxf.visibility import LineStyle, Visibility
from hullgui.files.tables.delimited import decode
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import checkpoint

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


class DxfEntity(NamedTuple):
    """An entity with the layer and the line style that it has where it stands."""

    entity: Any
    layer: str = "0"
    style: LineStyle = "solid"
    fault: str = ""
    """Why it cannot be used, if so."""
    switched_off: str = ""
    """The layer of a block around it, if that is off. Such a layer hides only what stands on layer 0."""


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


def expanded(entities: Iterable[Any], visibility: Visibility) -> Iterator[DxfEntity]:
    """Each entity, with blocks replaced by what they hold."""
    for count, found in enumerate(_walk(entities, visibility, DxfEntity(None), 0)):
        checkpoint()
        if count > MAX_ENTITIES:
            raise InputError(f"holds more than the limit of {MAX_ENTITIES} entities; save the section alone")
        if found is not None:
            yield found


def _walk(
    entities: Iterable[Any], visibility: Visibility, around: DxfEntity, depth: int
) -> Iterator[DxfEntity | None]:
    """None stands for a block, so that empty ones count towards the limit."""
    for entity in entities:
        layer = entity.dxf.layer if entity.dxf.is_supported("layer") else "0"
        layer = around.layer if layer == "0" else layer
        style = visibility.style(getattr(entity.dxf, "linetype", "BYLAYER"), layer, around.style)
        found = DxfEntity(entity, layer, style, "", around.switched_off)
        if getattr(entity.dxf, "invisible", 0):
            yield found._replace(fault="invisible")
        elif entity.dxftype() != "INSERT":
            yield found
        elif (block := entity.block()) is None or block.block.is_xref:
            yield found._replace(fault="its block is not in this file")
        elif depth >= _DEEPEST_BLOCK:
            raise InputError("holds itself, or is nested too deeply", f'block "{entity.dxf.name}"')
        elif entity.mcount > MAX_ENTITIES:
            raise InputError(f"is repeated more than {MAX_ENTITIES} times", f'block "{entity.dxf.name}"')
        else:
            yield from _inside(found, visibility, depth)


def _inside(block: DxfEntity, visibility: Visibility, depth: int) -> Iterator[DxfEntity | None]:
    insert, is_frozen = block.entity, visibility.is_frozen(block.layer)
    if visibility.is_hidden(block.layer):
        block = block._replace(switched_off=block.layer)
    for copy in insert.multi_insert() if insert.mcount > 1 else [insert]:
        yield None
        left: list[tuple[Any, str]] = []
        inside = copy.virtual_entities(skipped_entity_callback=lambda *why, to=left: to.append(why))
        for found in _walk(inside, visibility, block, depth + 1):
            # What shares the block's layer comes back when the user chooses that layer.
            if found and is_frozen and not found.fault and found.layer != block.layer:
                yield found._replace(fault=f'in a block on frozen layer "{block.layer}"')
            else:
                yield found
        for lost, _ in left:
            yield block._replace(entity=lost, fault="it cannot be taken out of its block")
    yield from (block._replace(entity=attribute) for attribute in insert.attribs)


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
        if entity.is_2d_polyline and (level := Vec3(entity.dxf.elevation).z):
            corners = [(point.replace(z=level), wide, bulge) for point, wide, bulge in corners]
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
