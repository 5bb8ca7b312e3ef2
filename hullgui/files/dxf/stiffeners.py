"""Drawn stiffeners, each put on the plate that it stands on and gathered into rows."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import shapely

from hullgui.files.designations import kept, profile_of
from hullgui.files.dxf.drawing import DrawnLine
from hullgui.files.dxf.layers import DxfLayer
from hullgui.files.dxf.members import ASSUMED_THICKNESS_MM, SAME_M, carried, exported_plate, is_trimmed, wins
from hullgui.files.dxf.profile_outlines import ProfileOutline
from hullgui.files.extent import line_tree
from hullgui.files.imported import Draft
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.profiles import Profile
from hullgui.model.section import Plate, StiffenerRow
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import counted

_STEEPEST_LEAN = 0.5
"""The cosine of the angle between a web and its plate's normal."""
_SHORTEST_STRUT_M = 0.2
_DEEPEST_WEB_M = 1.2


class StiffenerRoot(NamedTuple):
    """Where a stiffener stands: its plate's index, the distance along that plate, and the face."""

    plate: int
    distance_mm: float
    side: str


@dataclass
class StiffenerFitter:
    """`plates[i]` was made from `sources[i]`. All lengths are in metres."""

    plates: Sequence[Plate]
    sources: Sequence[DrawnLine]
    layers: Mapping[str, DxfLayer]
    proposed: Mapping[str, DxfLayer]
    tolerance_m: float
    draft: Draft

    def fitted(self, pieces: Sequence[DrawnLine], outlines: Sequence[ProfileOutline]) -> list[Plate]:
        """The plates with the stiffeners that are drawn as single lines, and as outlines."""
        self._tree = line_tree([plate.line for plate in self.plates])
        self._heirs: dict[int, list[tuple[int, MidLine]]] = defaultdict(list)
        for index, source in enumerate(self.sources):
            if source.origin and (exported := exported_plate(source)):
                self._heirs[source.origin.plate_number].append((index, exported.line))
        singles: dict[int, list[StiffenerRow]] = defaultdict(list)
        self._drawn_profiles: dict[DrawnLine, Profile] = {}
        webs = [web for outline in outlines for web in self._webs(outline)]
        for piece, seat, flange in self._seated(self._lengthwise([*pieces, *webs])):
            try:
                row = self._row(piece, self.plates[seat.plate], flange)
                singles[seat.plate].append(row.replace(first_mm=seat.distance_mm, side=seat.side))
            except InputError as error:
                raise InputError(error.cause, f"{piece.place}, {error.place}".rstrip(", ")) from None
        return [
            plate.replace(stiffeners=self._rows(index, singles[index]))
            if singles[index] or plate.stiffeners
            else plate
            for index, plate in enumerate(self.plates)
        ]

    def _lengthwise(self, pieces: Sequence[DrawnLine]) -> list[DrawnLine]:
        """Without frames, struts and the stiffeners of floors, which a section shows in view."""
        kept_lines, across = [], Counter[str]()
        lengths: dict[str, list[float]] = defaultdict(list)
        for piece in pieces:
            start, end = piece.line[:2]
            seats = [None] if piece.origin else [self._under(start, end), self._under(end, start)]
            hosts = {seat.plate for seat in seats if seat}
            if len(hosts) == 2 and piece.line.length > _SHORTEST_STRUT_M:
                across[piece.layer] += 1
                continue
            kept_lines.append(piece)
            if hosts:
                lengths[piece.layer].append(piece.line.length)
        for layer, count in across.items():
            lines = f'{counted(count, "stiffener line")} on layer "{layer}"'
            self.draft.skipped.append(f"{lines}: running from plate to plate")
            self.draft.doubt(f"Left out {lines}: a line from plate to plate is a frame or a strut.")
        for layer, drawn in lengths.items():
            is_uneven = self.layers[layer].profile and max(drawn) > 2 * min(drawn)
            if is_uneven or max(drawn) > _DEEPEST_WEB_M:
                self.draft.doubt(
                    f'Stiffeners on layer "{layer}" are drawn up to {1000 * max(drawn):.0f} mm high. '
                    "Delete any that are transverse members seen in view."
                )
        return kept_lines

    def _webs(self, outline: ProfileOutline) -> list[DrawnLine]:
        """The mid-line that stands for an outline or, if it is not one bar on one plate, all of its own."""
        layer = outline.walls[0].layer
        self.draft.note(f'Stiffeners drawn as outlines on layer "{layer}" are read as their mid-lines.')
        seated = [(wall, seat) for wall in outline.walls if (seat := self._seat(wall))]
        if len({seat for _, seat in seated}) != 1:
            if seated:
                self.draft.doubt(f'Outlines on layer "{layer}" touch each other: check those stiffeners.')
            return outline.walls
        web, seat = seated[0]
        if not self.layers[layer].profile:
            root = min(web.line[:2], key=self.plates[seat.plate].line.distance_to)
            try:
                profile = outline.profile(web, root)
            except InputError as error:
                raise InputError(error.cause, f"{web.place}, {error.place}".rstrip(", ")) from None
            self._drawn_profiles |= {wall: profile for wall, _ in seated}
        return [wall for wall, _ in seated]

    def _seated(
        self, pieces: Sequence[DrawnLine]
    ) -> Iterator[tuple[DrawnLine, StiffenerRoot, list[DrawnLine]]]:
        """Each web with its seat, and the lines that draw its flange."""
        seats = [self._seat(piece) for piece in pieces]
        loose = [piece for piece, seat in zip(pieces, seats, strict=True) if seat is None]
        tree = line_tree([piece.line for piece in loose])
        used: set[int] = set()
        for piece, seat in zip(pieces, seats, strict=True):
            if seat is not None:
                tip = shapely.Point(max(piece.line[:2], key=self.plates[seat.plate].line.distance_to))
                near = [] if piece.origin else tree.query(tip, "dwithin", self.tolerance_m + SAME_M).tolist()
                used.update(near)
                yield piece, seat, [loose[index] for index in near]
        lost: dict[str, int] = defaultdict(int)
        for index, piece in enumerate(loose):
            lost[piece.layer] += index not in used
        if any(lost.values()):
            self.draft.doubt("Some stiffener lines stand on no plate, and are left out.")
        self.draft.skipped += [
            f'{counted(count, "stiffener line")} on layer "{layer}": standing on no plate'
            for layer, count in lost.items()
            if count
        ]

    def _seat(self, piece: DrawnLine) -> StiffenerRoot | None:
        start, end = piece.line[:2]
        if piece.origin is None:
            seats = [seat for ends in ((start, end), (end, start)) if (seat := self._under(*ends))]
            return seats[0] if seats and not piece.line.arc_deg else None
        row, left_behind = piece.origin.member, None
        assert isinstance(row, StiffenerRow)
        for index, old in self._heirs[piece.origin.plate_number]:
            new = self.plates[index].line
            if math.dist(old.point(row.first_mm / 1000), start) < SAME_M:
                if old == new:
                    return StiffenerRoot(
                        index, row.first_mm, self._side(index, row.first_mm / 1000, start, end)
                    )
                if not is_trimmed(old, new):
                    left_behind = StiffenerRoot(index, carried(row.first_mm, old, new), row.side)
        seat = self._under(start, end)
        if seat is None and left_behind is not None:
            self.draft.note("Stiffeners that were left behind when their plate was moved have gone with it.")
        return seat or left_behind

    def _under(self, root: Vector, tip: Vector) -> StiffenerRoot | None:
        """The nearest plate that the web stands on, at its mid-thickness line or at its face."""
        found = []
        for index in self._tree.query(shapely.Point(root), "dwithin", self.tolerance_m + 0.1).tolist():
            line = self.plates[index].line
            distance = line.nearest(root)
            gap, normal = math.dist(line.point(distance), root), line.left_normal(distance)
            rise = (tip[0] - root[0]) * normal[0] + (tip[1] - root[1]) * normal[1]
            is_near = gap <= self.tolerance_m + self.plates[index].thickness_mm / 2000
            if is_near and abs(rise) > _STEEPEST_LEAN * math.dist(root, tip):
                found.append(
                    (gap, StiffenerRoot(index, round(1000 * distance, 3), "left" if rise > 0 else "right"))
                )
        return min(found)[1] if found else None

    def _side(self, index: int, distance: float, root: Vector, tip: Vector) -> str:
        normal = self.plates[index].line.left_normal(distance)
        return "left" if (tip[0] - root[0]) * normal[0] + (tip[1] - root[1]) * normal[1] > 0 else "right"

    def _row(self, piece: DrawnLine, plate: Plate, flange: list[DrawnLine]) -> StiffenerRow:
        layer, library = self.layers[piece.layer], self.draft.library
        if piece.origin is None:
            profile = (
                library.profile(layer.profile) if layer.profile else self._as_drawn(piece, plate, flange)
            )
            steel = library.steel(layer.steel) if layer.steel else plate.material
            return StiffenerRow(profile=profile, material=steel, first_mm=0.0)
        row, proposed = piece.origin.member, self.proposed[piece.layer]
        assert isinstance(row, StiffenerRow)
        profile = wins(piece, row.profile, layer.profile, proposed.profile, row.profile in library.profiles)
        steel = wins(piece, row.material, layer.steel, proposed.steel, row.material in library.materials)
        return row.replace(profile=library.profile(profile), material=library.steel(steel))

    def _as_drawn(self, web: DrawnLine, plate: Plate, flange: list[DrawnLine]) -> str:
        if outlined := self._drawn_profiles.get(web):
            return kept(self.draft.library.profiles, outlined.label(), outlined)
        thickness = self.layers[web.layer].thickness_mm or round(1000 * web.width, 3)
        if not thickness:
            thickness = ASSUMED_THICKNESS_MM
            self.draft.doubt(
                f'Layer "{web.layer}" gives its stiffeners no profile or thickness, '
                f"so {thickness:g} mm is assumed: enter the true one."
            )
        self.draft.note(f'Stiffeners on layer "{web.layer}" are shaped as drawn, and {thickness:g} mm thick.')
        tip = max(web.line[:2], key=plate.line.distance_to)
        height = 1000 * plate.line.distance_to(tip) - plate.thickness_mm / 2
        ends = [end for piece in flange for end in piece.line[:2]][:20]
        width = 1000 * max((math.dist(a, b) for a in ends for b in ends), default=0.0)
        if not width:
            profile = profile_of("flat", round(height, 1), thickness)
        else:
            kind = "tee" if 1000 * max(math.dist(tip, end) for end in ends) < 0.75 * width else "angle"
            profile = profile_of(
                kind, round(height - thickness / 2, 1), thickness, round(width, 1), thickness
            )
        return kept(self.draft.library.profiles, profile.label(), profile)

    def _rows(self, index: int, singles: list[StiffenerRow]) -> Sequence[StiffenerRow]:
        """The rows as they were exported, if nothing about them has changed."""
        exported = self.plates[index].stiffeners
        if sum(row.count for row in exported) == len(singles):
            spread = [(_kind(row), at) for row in exported for at in row.positions_mm()]
            if set(spread) == {(_kind(row), row.first_mm) for row in singles}:
                return [row for row in exported if row.count or row.profile in self.draft.library.profiles]
        by_kind: dict[tuple[object, ...], dict[float, StiffenerRow]] = defaultdict(dict)
        for single in singles:
            by_kind[_kind(single)][single.first_mm] = single
        if twice := len(singles) - sum(map(len, by_kind.values())):
            place = self.sources[index].place
            self.draft.skipped.append(f"{counted(twice, 'stiffener')} on {place}: drawn twice")
        rows = [row for placed in by_kind.values() for row in _runs([placed[at] for at in sorted(placed)])]
        return sorted(rows, key=lambda row: row.first_mm)


def _kind(row: StiffenerRow) -> tuple[object, ...]:
    return tuple(value for key, value in row if key not in ("first_mm", "spacing_mm", "count"))


def _runs(singles: list[StiffenerRow]) -> Iterator[StiffenerRow]:
    """Equal stiffeners in order along a plate, joined where their spacing is even."""
    first = 0
    while first < len(singles):
        start, last = singles[first].first_mm, min(first + 1, len(singles) - 1)
        spacing = singles[last].first_mm - start
        while (
            last + 1 < len(singles)
            and abs(singles[last + 1].first_mm - singles[last].first_mm - spacing) < 0.01
        ):
            last += 1
        even = round((singles[last].first_mm - start) / max(1, last - first), 6)
        yield singles[first].replace(spacing_mm=even, count=last - first + 1)
        first = last + 1
