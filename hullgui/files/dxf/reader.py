"""A section from a drawing."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from hullgui.files.dxf.bars import outlined_bars
from hullgui.files.dxf.clutter import covered_lines, other_views, seam_ticks, sheet_border, without_stubs
from hullgui.files.dxf.drawing import DrawnLine, DxfDrawing, is_curve
from hullgui.files.dxf.gaps import close_gaps, doubled
from hullgui.files.dxf.layers import DxfLayer, Role, is_transverse_layer
from hullgui.files.dxf.members import SAME_M, drawn_plate, edited_plate, exported_plate
from hullgui.files.dxf.outlines import plate_mid_lines
from hullgui.files.dxf.placing import DrawingPlacement, find_origin, metres_per_unit
from hullgui.files.dxf.profile_outlines import profile_outlines
from hullgui.files.dxf.stiffeners import StiffenerFitter
from hullgui.files.dxf.suspects import suspect_plates
from hullgui.files.dxf.visibility import WHY_NOT_STEEL
from hullgui.files.extent import bounds
from hullgui.files.imported import Choices, Draft, Imported
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.section import MAX_PLATES, HardCorner, Plate
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import counted

GAP_TOLERANCE_MM = 10.0
_THICKEST_PLATE_M = 0.08


@dataclass(frozen=True)
class DrawingChoices:
    """The user's word on how a drawing is read."""

    layers: Mapping[str, DxfLayer] = field(default_factory=dict)
    """In place of the drawing's proposals."""
    gap_tolerance_mm: float = GAP_TOLERANCE_MM
    origin: tuple[float | None, float | None] = (None, None)
    """Where the centreline meets the baseline, in the drawing's units. None is found from the lines."""
    scale: float | None = None
    """100 for a drawing at 1:100. None is full size."""


def build_section(drawing: DxfDrawing, how: DrawingChoices, choices: Choices, name: str) -> Imported:
    """The project that a drawing gives. `name` is for a drawing that carries none."""
    return _SectionBuilder(drawing, Draft(choices), how).section(name)


class _SectionBuilder:
    def __init__(self, drawing: DxfDrawing, draft: Draft, how: DrawingChoices) -> None:
        self.drawing, self.draft, self.how = drawing, draft, how
        self.layers = {**drawing.layers, **how.layers}
        self.left_out = Counter(drawing.left_out)

    def section(self, name: str) -> Imported:
        self._restore_project()
        for doubt in self.drawing.doubts:
            self.draft.doubt(doubt)
        by_role = self._by_role()
        drawn = self._plate_lines(by_role["plates"])
        factor = metres_per_unit(self.drawing, drawn, self.how.scale, self.draft)
        scaled = DrawingPlacement(factor, (0.0, 0.0))
        drawn, outlined = self._parted(
            [scaled.piece(piece) for piece in drawn],
            [scaled.piece(piece) for piece in by_role["stiffeners"]],
        )
        drawn = self._cleaned(drawn)
        origin = find_origin(self.drawing, drawn, factor, self.how.origin, self.draft)
        place, shift = (
            DrawingPlacement(factor, origin),
            DrawingPlacement(1.0, (factor * origin[0], factor * origin[1])),
        )
        pieces = self._distinct(self._joined(self._distinct([shift.piece(piece) for piece in drawn])))
        plates = list(self._plates(pieces))
        bars = self._with_length([place.piece(piece) for piece in by_role["stiffeners"]])
        bars += [shift.piece(piece) for piece in outlined]
        outlines, webs = profile_outlines(bars, _thickest(pieces))
        tolerance_m = self.how.gap_tolerance_mm / 1000
        plates = StiffenerFitter(
            plates, pieces, self.layers, self.drawing.layers, tolerance_m, self.draft
        ).fitted(webs, outlines)
        self._restore_corners(place)
        self._account(pieces, plates)
        imported = replace(self.draft.finished(plates, name), origin=origin, metres_per_unit=factor)
        if any(piece.origin for piece in pieces):
            return imported
        doubts = tuple(suspect_plates(imported.project.structure.section))
        return replace(imported, notes=imported.notes + doubts, doubts=imported.doubts + doubts)

    def _by_role(self) -> dict[Role, list[DrawnLine]]:
        by_role: dict[Role, list[DrawnLine]] = {"plates": [], "stiffeners": []}
        # A layer of broken lines alone is read only by the user's choice, and then they are meant.
        has_solid = {piece.layer for piece in self.drawing.pieces if piece.style == "solid"}
        for piece in self.drawing.pieces:
            role = self._role(piece)
            if piece.style != "solid" and (role == "skip" or piece.layer in has_solid):
                kind = "LINE" if piece.entity.startswith("LINE") else "line"
                self.left_out[piece.layer, kind, WHY_NOT_STEEL[piece.style]] += 1
            elif role == "skip":
                if is_transverse_layer(piece.layer) and piece.layer not in self.drawing.hidden_layers:
                    self.draft.doubt(
                        f'Layer "{piece.layer}" is left out as transverse structure, which carries no '
                        "hull bending. Choose it if its steel runs along the ship."
                    )
                self._skip(piece, "the layer is not chosen")
            else:
                by_role[role].append(piece)
        return by_role

    def _plate_lines(self, pieces: list[DrawnLine]) -> list[DrawnLine]:
        """Those that may be plates, still in the drawing's unit."""
        points = {index for index, piece in enumerate(pieces) if piece.line.start == piece.line.end}
        drawn = self._without_holes(self._without(pieces, points, "it has no length"))
        if len(drawn) > MAX_PLATES:
            raise InputError(f"the chosen layers hold {len(drawn)} lines; the limit is {MAX_PLATES} plates")
        if not drawn:
            known = ", ".join(f'"{layer}"' for layer in list(self.layers)[:20])
            raise InputError(
                f"no layer of plates holds a line or an arc; layers with lines: {known or 'none'}"
            )
        drawn = self._without(drawn, sheet_border(drawn, self.layers), "taken for the sheet's border")
        if apart := other_views(drawn):
            self.draft.doubt(
                f"Another view seems to stand beside the section, and is left out: "
                f"{counted(len(apart), 'line')}. If the wrong one was read, save the section alone."
            )
        return self._without(drawn, apart, "clear of the section, and taken for another view")

    def _parted(
        self, pieces: list[DrawnLine], stiffeners: list[DrawnLine]
    ) -> tuple[list[DrawnLine], list[DrawnLine]]:
        """The lines of plates, and those of stiffeners outlined among them. Metres."""
        pieces = self._distinct(pieces, within_shapes=True)
        stiffeners = [piece for piece in stiffeners if piece.line.length]
        bars = outlined_bars(pieces, stiffeners, self.layers, _thickest(pieces))
        return [p for index, p in enumerate(pieces) if index not in bars], [pieces[i] for i in sorted(bars)]

    def _cleaned(self, pieces: list[DrawnLine]) -> list[DrawnLine]:
        """Mid-lines alone, from lines in metres."""
        pieces = self._with_length(plate_mid_lines(pieces, _thickest(pieces)))
        pieces = self._without(pieces, covered_lines(pieces, self.layers), "drawn twice")
        ticks = {index for index in seam_ticks([piece.line for piece in pieces]) if not pieces[index].origin}
        return self._without(pieces, ticks, "a tick across a plate, taken for a seam mark")

    def _without(self, pieces: Sequence[DrawnLine], indices: Collection[int], reason: str) -> list[DrawnLine]:
        for index in indices:
            self._skip(pieces[index], reason)
        return [piece for index, piece in enumerate(pieces) if index not in indices]

    def _role(self, piece: DrawnLine) -> Role:
        role = self.layers[piece.layer].role
        if piece.origin is None or role == "skip":
            return role
        return "plates" if exported_plate(piece) else "stiffeners"

    def _skip(self, piece: DrawnLine, reason: str) -> None:
        self.left_out[piece.layer, "line", reason] += 1

    def _restore_project(self) -> None:
        project, draft = self.drawing.project, self.draft
        if project is not None:
            draft.library.materials |= project.materials
            draft.library.profiles |= project.profiles
            draft.project = {"name": project.name, "ship": project.ship, "curves": project.curves}
            draft.section = dict(project.section or ())
        elif any(piece.origin for piece in self.drawing.pieces):
            draft.note(
                'The points on layer "HULLGUI DATA" are gone, so steels and profiles go by their names.'
            )

    def _restore_corners(self, place: DrawingPlacement) -> None:
        section = self.draft.section
        section["hard_corners"], section["lumped_corners"] = [], []
        for corner, centre in self.drawing.corners:
            point = place.point(centre)
            moved = corner if math.dist(point, corner.at_m) < SAME_M else corner.replace(at_m=point)
            if not isinstance(moved, HardCorner):
                moved = moved.replace(material=self.draft.library.steel(moved.material))
            section["hard_corners" if isinstance(moved, HardCorner) else "lumped_corners"].append(moved)

    def _without_holes(self, pieces: list[DrawnLine]) -> list[DrawnLine]:
        """A circle is a hole in a web frame, unless it is as large as the hull."""
        size = bounds([piece.line for piece in pieces]).size if pieces else 0.0
        holes = [p for p in pieces if p.entity.startswith("CIRCLE") and p.line.radius < size / 4]
        for piece in holes[::4]:  # A circle is read as four arcs.
            self.left_out[piece.layer, "CIRCLE", "taken for a hole"] += 1
        identities = set(map(id, holes))
        return [piece for piece in pieces if id(piece) not in identities]

    def _with_length(self, pieces: Sequence[DrawnLine]) -> list[DrawnLine]:
        points = {index for index, piece in enumerate(pieces) if math.dist(*piece.line[:2]) < SAME_M}
        return self._without(pieces, points, "it has no length")

    def _distinct(self, pieces: Sequence[DrawnLine], *, within_shapes: bool = False) -> list[DrawnLine]:
        """Without lines drawn over an equal one. Unequal twins stay, for the section's checks to name.

        With `within_shapes`, two polylines may share a line, as outlines that lie on each other do.
        """
        seen: set[object] = set()
        distinct = []
        for piece in self._with_length(pieces):
            start, end, arc = piece.line
            layer = self.layers[piece.layer]
            course = min((start, end, round(arc, 3)), (end, start, -round(arc, 3)))
            key = (
                course,
                layer.thickness_mm or piece.width,
                layer.steel,
                piece.origin and piece.origin.plate_number,
                piece.shape if within_shapes and "POLYLINE" in piece.entity else None,
            )
            if key in seen:
                self._skip(piece, "drawn twice")
            else:
                seen.add(key)
                distinct.append(piece)
        if not distinct:
            raise InputError("its lines are too short to be plates; check the unit")
        return distinct

    def _joined(self, pieces: Sequence[DrawnLine]) -> list[DrawnLine]:
        fixed = [
            (plate := exported_plate(piece)) is not None and plate.line == piece.line for piece in pieces
        ]
        tolerance_m = self.how.gap_tolerance_mm / 1000
        lines, gaps = close_gaps([piece.line for piece in pieces], fixed, tolerance_m)
        if gaps:
            self.draft.note(
                f"Closed {counted(len(gaps), 'gap')} between plates, up to {1000 * max(gaps):.3g} mm."
            )
        if not all(fixed):
            if count := doubled([piece.line for piece in pieces], _thickest(pieces)):
                self.draft.doubt(
                    f"Lines that run close beside another are each read as a plate: {count} here. "
                    "If two are the faces of one plate, its steel is counted twice; draw its mid-line alone."
                )
            lines = _onto_centreline(lines, fixed, tolerance_m)
        joined = self._with_length([replace(p, line=line) for p, line in zip(pieces, lines, strict=True)])
        return self._trimmed(joined) if joined and tolerance_m else joined

    def _trimmed(self, pieces: Sequence[DrawnLine]) -> list[DrawnLine]:
        lines, cuts = without_stubs([piece.line for piece in pieces], [bool(p.origin) for p in pieces])
        if cuts:
            self.draft.note(
                f"Trimmed {counted(len(cuts), 'stub')} past a plate, up to {1000 * max(cuts):.3g} mm."
            )
        trimmed = [replace(piece, line=line) for piece, line in zip(pieces, lines, strict=True)]
        return self._without(trimmed, {i for i, line in enumerate(lines) if not line.length}, "a stub")

    def _plates(self, pieces: Sequence[DrawnLine]) -> Iterator[Plate]:
        numbers: Counter[str] = Counter()
        for piece in pieces:
            layer, exported = self.layers[piece.layer], exported_plate(piece)
            try:
                if exported:
                    yield edited_plate(piece, exported, layer, self.drawing.layers[piece.layer], self.draft)
                else:
                    numbers[piece.layer] += 1
                    stem = "plate" if piece.layer == "0" else piece.layer[:400]
                    yield drawn_plate(piece, f"{stem} {numbers[piece.layer]}", layer, self.draft)
            except InputError as error:
                raise InputError(error.cause, f"{piece.place}, {error.place}".rstrip(", ")) from None

    def _account(self, pieces: Sequence[DrawnLine], plates: Sequence[Plate]) -> None:
        draft = self.draft
        edited = [piece for piece in pieces if (old := exported_plate(piece)) and old.line != piece.line]
        if edited:
            draft.note(f"{counted(len(edited), 'plate')} changed shape or place since the export.")
        box = bounds([plate.line for plate in plates])
        is_two_sided = box.left < -TOLERANCE_M and box.right > TOLERANCE_M and not box.is_lopsided
        if draft.section.get("mirror") and is_two_sided:
            draft.section["mirror"] = False
            draft.note("The drawing now has plates on both sides of the centreline, so it is not mirrored.")
        if any(map(is_curve, pieces)):
            draft.note("Splines and ellipses are replaced by chains of flat plates.")
        if self.drawing.project is None and not any(plate.stiffeners for plate in plates):
            draft.doubt(
                "No stiffeners were found. Bare plating buckles early: add them before reading the strength."
            )
        draft.skipped += [
            f'{counted(count, kind) if kind == "line" else f"{count} {kind}"} on layer "{layer}": {reason}'
            for (layer, kind, reason), count in sorted(self.left_out.items())
        ]


def _thickest(pieces: Sequence[DrawnLine]) -> float:
    """The widest gap, in metres, between two lines that may be the faces of one plate."""
    return min(_THICKEST_PLATE_M, bounds([piece.line for piece in pieces]).size / 100)


def _onto_centreline(lines: Sequence[MidLine], fixed: Sequence[bool], tolerance_m: float) -> list[MidLine]:
    """A half section that stops just short of the centreline, or just past it, meets its mirror image."""
    box = bounds(lines)
    if min(abs(box.left), abs(box.right)) > tolerance_m:
        return list(lines)

    def snapped(point: Vector) -> Vector:
        return (0.0, point[1]) if abs(point[0]) <= tolerance_m else point

    return [
        line if stays else MidLine(snapped(line.start), snapped(line.end), line.arc_deg)
        for line, stays in zip(lines, fixed, strict=True)
    ]
