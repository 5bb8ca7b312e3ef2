"""The point that a Hydrostar file's loads are taken about, against the project's section and torque axis."""

from __future__ import annotations

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.rao_file import RaoEntry
from hullgui.files.tables.questions import OpenQuestion
from hullgui.model.loads import Loads
from hullgui.runtime.errors import InputError

_SAME_PLACE = 0.02
"""As a share of the ship's length, or of her depth for the torque axis."""


def at_the_section(entries: list[RaoEntry], answer: str | None, imported: ImportedLoads) -> list[RaoEntry]:
    """The entries of the cut nearest the section. If that lies elsewhere, `answer` must be use or ignore."""
    length, loads = imported.particular("length_m"), imported.project.loads or Loads()
    cuts = {entry.reference_m[0]: entry for entry in reversed(entries) if entry.reference_m}
    if not cuts or length is None:
        return entries
    section = loads.section_position * length
    x = min(cuts, key=lambda cut: abs(cut - section))
    imported.skipped += [
        f"The loads at x = {cut:g} m, from {cuts[cut].place}: those at {x:g} m are nearer the section"
        for cut in sorted(cuts)
        if cut != x
    ]
    entries = [entry for entry in entries if not entry.reference_m or entry.reference_m[0] == x]
    moves: dict[str, tuple[float, str]] = {}
    if abs(x - section) > _SAME_PLACE * length:
        moves["section_position"] = (
            x / length,
            f"the loads are at x = {x:g} m, and the section at {section:g} m",
        )
    torque = next((e.reference_m for e in entries if e.component == "torsion" and e.reference_m), None)
    draught, depth = imported.particular("draught_m"), imported.particular("depth_m")
    if torque and draught and depth:
        z, axis = draught + torque[1], depth / 2 if loads.torsion_axis_z_m is None else loads.torsion_axis_z_m
        if abs(z - axis) > _SAME_PLACE * depth:
            moves["torsion_axis_z_m"] = (
                z,
                f"the torque is about z = {z:g} m, and the project's axis at {axis:g} m",
            )
    _settle(moves, answer, cuts[x].place, imported)
    return entries


def _settle(
    moves: dict[str, tuple[float, str]], answer: str | None, place: str, imported: ImportedLoads
) -> None:
    """`moves` holds the keys of the loads that the file disagrees with: its value, and the words for that."""
    if not moves:
        return
    differences = "by the file's reference point, " + "; ".join(text for _, text in moves.values())
    if answer is None:
        raise OpenQuestion(("rao_reference",), f"{differences}. Say which holds", place)
    if answer == "use":
        imported.settings = {key: value for key, (value, _) in moves.items()}
        if not 0 <= imported.settings.get("section_position", 0) <= 1:
            raise InputError(
                f"{differences}. That is outside the ship, so the file has another origin", place
            )
    outcome = (
        "The project is changed to agree" if answer == "use" else "They are used at the section as they are"
    )
    imported.note(f"B{differences[1:]}. {outcome}.")
