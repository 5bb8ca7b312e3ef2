"""Warnings on how a section is divided into elements."""

from __future__ import annotations

from hullgui.model.network import KNUCKLE_DEG
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy


def _knuckle_near_step(angle_deg: float, y_m: float, z_m: float, others: int) -> Message:
    more = f", and {others} more like it" if others else ""
    return Message(
        f"The plating has a knuckle of {angle_deg:.1f}° at y = {y_m:.2f} m, z = {z_m:.2f} m{more}. "
        f"The rules make a hard corner of a knuckle above {KNUCKLE_DEG:.0f}°, so the strength takes a small "
        "step there. Check the angle, or draw a hard corner if it is one.",
        f"a knuckle is near the rules' step at {KNUCKLE_DEG:.0f}°",
        Remedy("Edit the corner", "Open the section editor.", ("Section", "Draw")),
    )


WORDING: Catalogue = {"knuckle-near-step": _knuckle_near_step}
