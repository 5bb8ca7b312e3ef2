"""Rows of stiffeners from a table, where a hand-typed one leaves out what follows from the plate."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from hullgui.files.designations import kept, profile_of
from hullgui.files.imported import Draft, bounds
from hullgui.files.scantlings.cells import blamed_on, fields_of
from hullgui.files.scantlings.layout import FIELDS, PROFILE_SIZES
from hullgui.files.table_columns import TableRow
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.profiles import Profile
from hullgui.model.section import StiffenerRow

STIFFENER_COLUMNS = (
    *("profile", "stiffener_material", "first", "spacing", "count", "side", "continuous", "kind"),
    *PROFILE_SIZES,
)
_KINDS = {"t": "tee", "l": "angle", "fb": "flat", "flat bar": "flat", "hp": "bulb", "bulb flat": "bulb"}


def has_stiffeners(record: TableRow) -> bool:
    """Whether a plate's own row describes stiffeners. Tables often write 0 or none for a bare plate."""
    if record.text("count") == "0":
        return False
    keys = ("profile", "web_height", "count", "spacing")
    return any(record.has(key) and record.text(key).casefold() not in ("0", "none") for key in keys)


def sized_profile(record: TableRow) -> Profile:
    """The profile whose sizes stand in the row."""
    data = fields_of(record, "profile")
    sizes = [data.get(f"{key}_mm", 0.0) for key in PROFILE_SIZES]
    kind = _KINDS.get(data.get("kind", ""), data.get("kind", "" if sizes[2] else "flat"))
    if kind not in ("flat", "angle", "tee", "bulb"):
        raise record.error("kind", "must be flat, angle, tee or bulb")
    for key in PROFILE_SIZES[: 4 if kind in ("angle", "tee") else 2]:
        if not record.has(key):
            raise record.error(key, "a number is needed")
    with blamed_on(record, FIELDS["profile"]):
        return profile_of(kind, *sizes)


class Outline:
    """What the plating as a whole tells about the stiffeners of one plate."""

    def __init__(self, lines: Sequence[MidLine]) -> None:
        box = bounds(lines)
        is_half = min(abs(box.left), abs(box.right)) <= TOLERANCE_M
        # A quarter of the way across is inside a half section, and inside a whole one drawn from y = 0.
        self.middle = ((box.left + box.right) / (4 if is_half else 2), (box.bottom + box.top) / 2)
        self._at_centreline = [line for line in lines if is_half and any(map(_is_central, line[:2]))]

    def meets_its_image(self, end: Vector) -> bool:
        """Whether a plate's end lies on the centreline of a half section, with no other plate there."""
        return _is_central(end) and sum(s.distance_to(end) <= TOLERANCE_M for s in self._at_centreline) == 1


def _is_central(point: Vector) -> bool:
    return abs(point[0]) <= TOLERANCE_M


def stiffener_row(
    record: TableRow, line: MidLine, outline: Outline, names: dict[str, str | None], draft: Draft
) -> StiffenerRow:
    """`names` holds the row's steel and curve, already looked up."""
    data = fields_of(record, "stiffeners", ("plate",)) | names | {"profile": _profile(record, draft)}
    data["side"] = _side(record, data.get("side"), line, outline.middle, draft)
    with blamed_on(record, FIELDS["stiffeners"]):
        return StiffenerRow.checked(data | _placing(data, line, outline, draft))


def _profile(record: TableRow, draft: Draft) -> str:
    name = record.text("profile")
    if record.has("web_height"):
        profile = sized_profile(record)
        return kept(draft.library.profiles, name if record.has("profile") else profile.label(), profile)
    if not record.has("profile") and name not in draft.library.profiles:
        raise record.error("profile", "the stiffeners need a profile")
    with blamed_on(record, "profile"):
        return draft.library.profile(name)


def _placing(data: dict[str, Any], line: MidLine, outline: Outline, draft: Draft) -> dict[str, float]:
    first, spacing, count = (data.get(key) for key in ("first_mm", "spacing_mm", "count"))
    if first is not None and ((spacing and count is not None) or (not spacing and (count or 1) <= 1)):
        return {}
    draft.note("Stiffeners without a first position, spacing or count are spread evenly over their plate.")
    length = 1000 * line.length
    # In spacings. The bay across the centreline is shared with the mirror image.
    before, after = (0.5 if outline.meets_its_image(end) else 1.0 for end in line[:2])
    if count is None and spacing and spacing >= 1:
        room = length - (before * spacing if first is None else first) - after * spacing
        count = max(1, math.floor(room / spacing + 1.75))  # No bay under a quarter of a spacing.
        first = before * spacing if first is None and after == 1 else first
    count = 1 if count is None else count
    bays = max(count, 1) - 1
    if not spacing:
        spacing = length / (before + bays + after) if first is None else (length - first) / (bays + after)
    if first is None:
        spare = max(0.0, length - bays * spacing)
        first = (
            min(spacing / 2, spare)
            if before < 1
            else max(spare - spacing / 2, 0.0)
            if after < 1
            else spare / 2
        )
    return {"first_mm": first, "spacing_mm": spacing, "count": count}


def _side(record: TableRow, word: str | None, line: MidLine, middle: Vector, draft: Draft) -> str:
    if word in ("left", "right"):
        return word
    if word is None:
        draft.note("Stiffeners without a side face the middle of the section.")
    y, z = line.point(line.length / 2)
    inward = (middle[0] - y, middle[1] - z)
    directions = {
        None: inward,
        "inside": inward,
        "outside": (-inward[0], -inward[1]),
        "up": (0.0, 1.0),
        "down": (0.0, -1.0),
        "inboard": (-y, 0.0),
        "outboard": (y, 0.0),
    }
    if word not in directions:
        raise record.error("side", "must be left, right, up, down, inboard, outboard, inside or outside")
    normal = line.left_normal(line.length / 2)
    agreement = normal[0] * directions[word][0] + normal[1] * directions[word][1]
    if abs(agreement) < 1e-9 and word is not None:
        raise record.error("side", f'"{word}" is neither side of this plate; write left or right')
    return "left" if agreement >= 0 else "right"
