"""The saved picture of a buckled girder, with its colour bar."""

from __future__ import annotations

from hullgui.model.shell_results import SavedPicture
from hullgui.presentation.shell.scene import BANDS, stress_scale
from hullgui.report.drawings.marks import HALF_WIDTH, Bitmap, Drawing, Mark, Shape, Words, rectangle

_HEIGHT = 165.0
_BAND = 8.0


def girder_drawing(picture: SavedPicture) -> Drawing:
    """Half a page wide."""
    scale, (across, down) = stress_scale(picture.top_MPa), picture.size
    fit = min(HALF_WIDTH / across, _HEIGHT / down)
    left, top = HALF_WIDTH - BANDS * _BAND - 16, _HEIGHT + 6
    place = (HALF_WIDTH - fit * across) / 2, (_HEIGHT - fit * down) / 2
    marks: list[Mark] = [
        Bitmap(picture.png_base64, *place, fit * across, fit * down),
        Words(scale.label, left - 6, top + 6, anchor="end"),
    ]
    marks += [
        Shape([rectangle(left + index * _BAND, top, _BAND, 7)], fill=f"#{colour.tobytes().hex()}")
        for index, colour in enumerate(scale.colours)
    ]
    marks += [
        Words(text, left + share * BANDS * _BAND, top + 16, anchor="middle") for share, text in scale.ticks
    ]
    return Drawing(HALF_WIDTH, top + 19, marks)
