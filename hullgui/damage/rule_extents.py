"""A rule's size of damage, fitted to a drawn section as a box. Metres."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.damage.section_form import Face, SectionForm
from hullgui.model.damage import Box
from hullgui.model.layout import TOLERANCE_M

_HAIR = 0.02
"""A box that is to spare the inner skin stops short of it by this share of the gap."""


class SideExtent(NamedTuple):
    """A rule's collision, which reaches from above the deck down to `low_z`."""

    form: SectionForm
    low_z: float
    penetration: float
    spares_inner_skin: bool = False
    """Go in to the inner skin where there is one, whatever the penetration."""

    def box(self, to_port: bool) -> Box:
        form, face = self.form, self.form.side(to_port)
        contact = _contact(face, self.low_z, form.deck_z)
        reach = _clear_of_inner_skin(face, contact + self.penetration)
        if self.spares_inner_skin and form.is_double_sided:
            reach = _short_of_inner_skin(face, self.low_z, form.deck_z, contact) or reach
        if to_port:
            across = (form.port_y - reach, form.port_y + form.clearance)
        else:
            across = (form.starboard_y - form.clearance, form.starboard_y + reach)
        low = self.low_z if self.low_z > form.keel_z else form.keel_z - form.clearance
        return _box(across, (low, max(form.top_z, form.deck_z) + form.clearance))


class BottomExtent(NamedTuple):
    """A rule's grounding, which may lie anywhere across the bottom."""

    form: SectionForm
    breadth: float
    height: float
    """Where there is no inner bottom to decide it."""
    highest: float | None = None
    """If given, the box goes up to the inner bottom and spares it, but no higher than this."""

    @property
    def centre_limits(self) -> tuple[float, float]:
        half = min(self.breadth, self.form.breadth) / 2
        return self.form.starboard_y + half, self.form.port_y - half

    def box(self, centre_y: float) -> Box:
        form, low, high = self.form, centre_y - self.breadth / 2, centre_y + self.breadth / 2
        contact = _contact(form.bottom, low, high)
        reach = _clear_of_inner_skin(form.bottom, contact + self.height)
        if self.highest is not None and form.bottom.has_inner_skin:
            reach = min(
                _short_of_inner_skin(form.bottom, low, high, contact) or reach, contact + self.highest
            )
        return _box((low, high), (form.keel_z - form.clearance, form.keel_z + reach))


def _contact(face: Face, low: float, high: float) -> float:
    return float(face.contact(np.array([low]), np.array([high]))[0])


def _clear_of_inner_skin(face: Face, reach: float) -> float:
    """The CSR keep an inner skin that the extent only just reaches, where a box takes what is on its edge."""
    is_on_skin = (np.abs(face.inner - reach) < TOLERANCE_M).mean() > 0.01
    return reach - 2 * TOLERANCE_M if is_on_skin else reach


def _short_of_inner_skin(face: Face, low: float, high: float, contact: float) -> float | None:
    inner = face.inner[(face.stations >= low) & (face.stations <= high)]
    if not np.isfinite(inner).any():
        return None
    nearest = float(np.nanmin(inner))
    return nearest - _HAIR * (nearest - contact)


def _box(y_m: tuple[float, float], z_m: tuple[float, float]) -> Box:
    """To a tenth of a millimetre, as the numbers would be typed."""
    return Box.checked(y_m=np.round(y_m, 4).tolist(), z_m=np.round(z_m, 4).tolist())
