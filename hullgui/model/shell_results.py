"""What a project keeps of a run of the shell model: the curve, the peak, the checks and one picture."""

from __future__ import annotations

import base64
import binascii
import math
import struct
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, field_validator, model_validator

from hullgui.model.base import Frozen, Name, Number, Whole
from hullgui.model.capacity import Load

MAX_RESULTS = 500
MeshSetting = Literal["quick", "normal", "fine"]
CurvePoint = tuple[Annotated[Number, Field(ge=-1e9, le=1e9)], Load]
"""A curvature in 1/km, and a moment in MN·m along its direction."""

_PNG_START = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"
_MOST_PIXELS = 4_000


def turned_into_range(direction_deg: float) -> float:
    """The same direction, from 0° up to 360°."""
    return round(direction_deg % 360.0, 6) % 360.0


class ShellChoices(Frozen):
    """What a run is asked for. A project keeps one result for each set of these."""

    section: Name | None = None
    """The further section that is bent intact. None for the main one, and for a damage: its hole decides."""
    damage: Name | None = None
    direction_deg: Annotated[Number, Field(ge=0, lt=360)]
    mesh: MeshSetting = "normal"
    slower: bool = False
    """The load is applied more slowly than the mesh's setting does."""


class SavedCheck(Frozen):
    """A self-check: an error as a fraction, and the most that it may be."""

    name: Name
    error: Number | None = None
    """None if the run gave none."""
    limit: Number

    @property
    def passed(self) -> bool:
        return self.error is not None and abs(self.error) <= self.limit


class SavedWarning(Frozen):
    """A warning of the run, in the words that it had then."""

    level: Literal["info", "caution", "danger"]
    text: Annotated[str, Field(max_length=5_000)]
    brief: Name = ""


class SavedPicture(Frozen):
    """The girder at its peak, coloured by von Mises stress from 0 to `top_MPa`."""

    top_MPa: Annotated[Number, Field(gt=0, le=1e9)]
    magnification: Annotated[Number, Field(gt=0, le=1e6)]
    png_base64: Annotated[str, Field(max_length=2_000_000)]

    @field_validator("png_base64")
    @classmethod
    def _is_a_picture(cls, text: str) -> str:
        try:
            content = base64.b64decode(text, validate=True)
        except (binascii.Error, ValueError):
            content = b""
        if not content.startswith(_PNG_START) or len(content) < 24:
            raise ValueError("must be a PNG picture in base 64")
        if not all(0 < side <= _MOST_PIXELS for side in struct.unpack(">II", content[16:24])):
            raise ValueError(f"must be a picture of at most {_MOST_PIXELS} pixels each way")
        return text

    @property
    def png(self) -> bytes:
        return base64.b64decode(self.png_base64)

    @property
    def size(self) -> tuple[int, int]:
        """The width and the height in pixels."""
        width, height = struct.unpack(">II", self.png[16:24])
        return width, height


class SavedShellRun(Frozen):
    """One finished run. A failed one has no peak."""

    choices: ShellChoices
    fingerprint: Name
    """Of the section and the damage that it was run on."""
    elements: Annotated[Whole, Field(ge=0, le=10**9)]
    seconds: Annotated[Number, Field(ge=0, le=1e9)]
    peak: CurvePoint | None = None
    curve: Annotated[tuple[CurvePoint, ...], Field(max_length=2_000)] = ()
    checks: Annotated[tuple[SavedCheck, ...], Field(max_length=50)] = ()
    warnings: Annotated[tuple[SavedWarning, ...], Field(max_length=200)] = ()
    picture: SavedPicture | None = None

    @model_validator(mode="after")
    def _has_no_number_if_failed(self) -> Self:
        if self.peak and not all(check.passed for check in self.checks):
            raise ValueError("a run that failed a self-check cannot have a peak")
        if self.peak and self.peak[1] < 1e-12:
            raise ValueError("the moment of the peak must be above 0")
        return self

    @property
    def rank(self) -> tuple[int, bool]:
        """Higher for the more exact of two runs: by the mesh, and then by the loading."""
        return get_args(MeshSetting).index(self.choices.mesh), self.choices.slower

    @property
    def ultimate_MNm(self) -> float | None:
        return self.peak[1] if self.peak else None

    @property
    def point_MNm(self) -> tuple[float, float] | None:
        """The vertical and the horizontal moment at the peak."""
        angle = math.radians(self.choices.direction_deg)
        return (self.peak[1] * math.cos(angle), self.peak[1] * math.sin(angle)) if self.peak else None
