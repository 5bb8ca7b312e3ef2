"""Warnings on how a section is divided into elements."""

from __future__ import annotations

from hullgui.model.network import KNUCKLE_DEG
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy


def _knuckle_near_step(angle_deg: float, y_m: float, z_m: float, others: int) -> Message:
    more = f", and {others} more like it" if others else ""
    return Message(
        f"The plating has a knuckle of {angle_deg:.1f}° at y = {y_m:.2f} m, z = {z_m:.2f} m{more}. The "
        f"rules treat a knuckle above {KNUCKLE_DEG:.0f}° as a hard corner, so a slight change of this "
        "angle would make the strength jump a little. Check the angle, or draw a hard corner if it is one.",
        f"a knuckle is close to the rules' limit of {KNUCKLE_DEG:.0f}°",
        Remedy("Edit the corner", "Open the section editor.", ("Section", "Draw")),
    )


WORDING: Catalogue = {"knuckle-near-step": _knuckle_near_step}
