"""The profile and the side of a row of stiffeners, from a table's cells."""

from __future__ import annotations

from hullgui.files.designations import (
    THICKNESS_FIRST,
    kept,
    known_as,
    profile_kind,
    profile_of,
    read_designation,
    upright,
)
from hullgui.files.imported import Draft
from hullgui.files.scantlings.callouts import SizeCallout, stiffener_callout
from hullgui.files.scantlings.cells import blamed_on, fields_of
from hullgui.files.scantlings.layout import FIELDS, PROFILE_SIZES
from hullgui.files.tables.account import skipped_cells
from hullgui.files.tables.source import TableRow
from hullgui.files.units import conversion, converted
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.profiles import Profile

STIFFENER_COLUMNS = (
    *("profile", "stiffener_material", "first", "spacing", "count", "side", "continuous", "kind"),
    *("web", "flange"),
    *PROFILE_SIZES,
)
_LARGEST_IN, _THICKEST_WEB_IN, _SMALLEST_MM = 48, 1.5, 20
_NONE = ("0", "none", "nil", "no", "unstiffened")


def is_given(record: TableRow, key: str) -> bool:
    """Tables often write 0 or none where a plate has no stiffeners."""
    return record.has(key) and record.text(key).casefold() not in _NONE


def has_stiffeners(record: TableRow) -> bool:
    """Whether a plate's own row describes stiffeners. A spacing alone does not: it is often filled down."""
    if record.text("count") == "0" or record.text("profile").casefold() in _NONE:
        return False
    return any(is_given(record, key) for key in ("profile", "web", "web_height", "count"))


def sized_profile(record: TableRow, draft: Draft, as_it_stands: bool = False) -> Profile:
    """The profile whose sizes stand in the row. Unless `as_it_stands`, slips are put right with a note."""
    data = fields_of(record, "profile")
    sizes = [data.get(f"{key}_mm", 0.0) for key in PROFILE_SIZES]
    kind = _kind(record, has_flange=bool(sizes[2]))
    needed = PROFILE_SIZES[: 4 if kind in ("angle", "tee") else 2]
    for key in needed:
        if not record.has(key):
            raise record.error(key, "a number is needed")
    for key, size in zip(PROFILE_SIZES, sizes, strict=True):
        if size and key not in needed:
            draft.skipped.append(skipped_cells([record], key, f"a {kind} bar has no flange"))
    sizes = sizes[: len(needed)]
    ordered = sizes if as_it_stands or min(sizes) <= 0 else upright(sizes)
    with blamed_on(record, FIELDS["profile"]):
        profile = profile_of(kind, *ordered)
    if ordered != sizes:
        draft.note(f"The profile in {record.place()} is read as {profile.label()}: {THICKNESS_FIRST}.")
    return profile


def called_out(record: TableRow, draft: Draft) -> SizeCallout:
    """The row's profile, with any steel and spacing in its cell. A defined profile's name is taken whole."""
    name = record.text("profile")
    is_defined = known_as(name, draft.library.profiles) is not None and not record.has("web")
    return SizeCallout(name) if is_defined else stiffener_callout(record)


def profile_name(record: TableRow, draft: Draft) -> str:
    """The name under which the row's profile is kept in the draft's library."""
    name, profiles = called_out(record, draft).size, draft.library.profiles
    if is_given(record, "web_height"):
        profile = sized_profile(record, draft)
        is_named = record.has("profile") and not profile_kind(name)
        return kept(profiles, name if is_named else profile.label(), profile)
    key = "web" if record.has("web") and not record.has("profile") else "profile"
    if not record.has(key) and name not in profiles:
        raise record.error("profile", "the stiffeners need a profile")
    if (known := known_as(name, profiles)) is not None:
        return known
    if profile_kind(record.text("kind")) and not any(
        letter.isalpha() for letter in name.casefold().replace("x", "")
    ):
        name = f"{record.text('kind')} {name}"  # The kind in one column, and the sizes in the next.
    if in_inches := _in_inches(record, key, name, draft):
        return kept(profiles, in_inches.label(), in_inches)
    with blamed_on(record, key):
        label, assumed = draft.library.profile(name), read_designation(name)[1]
    if assumed:
        draft.note(f'"{name[:60]}" is read as {label}: {assumed}.')
    return label


def _in_inches(record: TableRow, key: str, name: str, draft: Draft) -> Profile | None:
    """A designation whose column says inches, or that is tiny in a table with inches; None for others."""
    with blamed_on(record, key):
        profile = read_designation(name)[0]
    if profile is None:
        return None
    sizes = {field: size for field, size in profile if field.endswith("_mm")}
    inches = [k for k in (key, "thickness", "spacing") if conversion(record.unit(k), "in") == 1]
    is_tiny = max(sizes.values()) <= _LARGEST_IN and min(sizes.values()) <= _THICKEST_WEB_IN
    if key not in inches and not (inches and is_tiny):
        if max(sizes.values()) < _SMALLEST_MM:
            draft.doubt(f'"{name[:60]}" is read in mm. For inches, head its column "profile (in)".')
        return None
    draft.note("The sizes of profiles are taken to be in inches.")
    with blamed_on(record, key):
        return profile.replace(**{field: converted(size, 25.4) for field, size in sizes.items()})


def _kind(record: TableRow, has_flange: bool) -> str:
    if record.has("kind"):
        kind = profile_kind(record.text("kind"))
    else:
        name = record.text("profile") or record.text("name")
        with blamed_on(record, "profile"):
            named = read_designation(name)[0]
        kind = (
            named.kind if named else profile_kind(record.text("profile")) or (None if has_flange else "flat")
        )
    if kind is None:
        raise record.error("kind", "the profile's kind must be given as flat, angle, tee or bulb")
    return kind


def side_of(record: TableRow, word: str | None, line: MidLine, middle: Vector, draft: Draft) -> str:
    """Left or right, for the table's `word`. `middle` is a point inside the section."""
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
        "above": (0.0, 1.0),
        "below": (0.0, -1.0),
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
