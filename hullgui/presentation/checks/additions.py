"""A section's spaces and corrosion additions, as words, a table and a colouring."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hullgui.model.rules import RuleName
from hullgui.model.spaces import USE_LABELS
from hullgui.presentation.checks.colouring import RAMP, ColourScale, MemberColouring, colour_members
from hullgui.presentation.checks.members import member_name
from hullgui.presentation.tables import Table

if TYPE_CHECKING:
    from hullgui.assessment.checks.net_scantlings import MemberAddition, NetScantlings
    from hullgui.assessment.checks.spaces.contents import CellSpace

_NET = "The hull girder's checks take off half of each addition, and the buckling checks take off all of it."
HOW_APPLIED: dict[RuleName, str] = {
    "s11": "UR S11 checks the hull girder as built. These deductions apply to the buckling checks alone.",
    "s11a": _NET,
    "csr": _NET,
}
_EXPOSURES: dict[str, str] = {"sea": "Sea", "weather": "Weather", **dict[str, str](USE_LABELS.items())}
# The rules give additions in half millimetres, and each of the usual ones has a band of its own.
_SCALE = ColourScale("Corrosion addition (mm)", (1.75, 2.25, 2.75, 3.25, 3.75), RAMP, "")
_ZONES = {"": "", "top": " (top)", "bottom": " (floor)", "waterline": " (waterline)", "deck": " (deck)"}


def faces_text(addition: MemberAddition) -> str:
    """What the member's two faces look into, marked if that had to be assumed."""
    names = dict.fromkeys(_EXPOSURES[face.exposure] + _ZONES[face.zone] for face in addition.faces)
    return ("Assumed: " if not addition.is_known else "") + " / ".join(names)


def cell_text(cell: CellSpace) -> str:
    """A cell's uses, with a question mark for a part whose use is not known."""
    return " / ".join([*(USE_LABELS[use] for use in cell.uses), *([] if cell.is_known else ["?"])])


def additions_table(net: NetScantlings) -> Table:
    """The members that share their faces and their addition, a row for each such group."""
    section = net.drawn.section
    groups: dict[tuple[float, str, bool], tuple[list[str], list[str]]] = {}
    for each in net.additions:
        plate, row = each.member
        alike = (round(each.mm, 2), faces_text(each), each.is_overridden)
        plates, bars = groups.setdefault(alike, ([], []))
        (plates if row is None else bars).append(member_name(section, plate, row))
    rows = [
        ("; ".join(plates + bars), faces, "entered" if is_own else "rule", f"{mm:g}")
        for (mm, faces, is_own), (plates, bars) in sorted(groups.items(), reverse=True)
    ]
    return Table(
        "Corrosion additions", ("Members", "Spaces on their faces", "From", "Addition (mm)"), rows, 3
    )


def additions_colouring(net: NetScantlings) -> MemberColouring:
    """Each member in the colour of its addition."""
    return colour_members(net.drawn, {each.member: each.mm for each in net.additions}, _SCALE)
