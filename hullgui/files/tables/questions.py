"""What a table may leave open. Each question is a field in the window and a flag on the command line."""

from __future__ import annotations

from os import PathLike
from typing import NamedTuple

from hullgui.runtime.errors import InputError

COLUMN = "column"
"""The question what a column holds. It is answered by mapping the column, or by skipping it."""
WEIGHTS_CONDITION = "weights_condition"
"""The answer that names the loading condition which a table of weights is for. Without it, it is for all."""


class Question(NamedTuple):
    """One with `choices` (label by answer) takes one of them; any other takes a number in `unit`."""

    label: str
    tip: str
    choices: dict[str, str] | None = None
    unit: str = ""
    low: float = 0.001
    high: float = 1_000.0


QUESTIONS = {
    "hidden_rows": Question(
        "Hidden rows", "Rows that the workbook hides or filters out.", {"skip": "Leave out", "read": "Read"}
    ),
    "x_from": Question(
        "x runs from",
        "Where the table's lengths start, and which way they run.",
        {
            "ap": "AP, forward",
            "midships": "Amidships, forward",
            "midships-aft": "Amidships, aft",
            "fp": "FP, aft",
        },
    ),
    "totals": Question(
        "Doubtful totals",
        "Rows that may be either a sum of other rows or a weight of their own.",
        {"skip": "Leave out", "count": "Count as weights"},
    ),
    "point_length": Question(
        "Point weights over", "The length that a weight without ends lies on.", unit="m"
    ),
    "frame_pitch": Question("Frame spacing", "Between numbered frames, with frame 0 at the AP.", unit="m"),
    "amounts_in": Question(
        "Amounts in",
        "The unit of the conditions whose heading names none.",
        {"percent": "Per cent", "t": "Tonnes"},
    ),
    "station_spacing": Question("Station spacing", "From one station number to the next.", unit="m"),
    "waterline_spacing": Question("Waterline spacing", "From one waterline number to the next.", unit="m"),
    "rao_load": Question(
        "Load",
        "The load that the file holds.",
        {
            "vertical": "Vertical moment",
            "horizontal": "Horizontal moment",
            "torsion": "Torque",
            "shear": "Shear force",
        },
    ),
    "rao_frequency_unit": Question(
        "Frequencies",
        "Of the wave, not of encounter; s for periods.",
        {"rad/s": "rad/s", "Hz": "Hz", "s": "Periods in s"},
    ),
    "rao_moment_unit": Question(
        "Moments",
        "Their unit, per metre of wave amplitude.",
        {"Nm/m": "N·m/m", "kNm/m": "kN·m/m", "MNm/m": "MN·m/m", "tm/m": "t·m/m"},
    ),
    "rao_force_unit": Question(
        "Shear force",
        "Its unit, per metre of wave amplitude.",
        {unit: unit for unit in ("N/m", "kN/m", "MN/m", "t/m")},
    ),
    "rao_head_sea": Question(
        "A head sea is", "The file's heading of a head sea.", {"180": "180°", "0": "0°"}
    ),
    "rao_heading": Question(
        "Heading", "180 is a head sea. Without one, the RAO holds for all.", unit="°", low=0, high=360
    ),
    "rao_speed": Question(
        "Speed", "The ship's speed in these RAOs. Without one, it is 0.", unit="kn", low=0, high=60
    ),
    "rao_reference": Question(
        "Reference point",
        "Whether the section and the torque axis move to the point that the file names.",
        {"use": "Move the section there", "ignore": "Take as the section's"},
    ),
}


class OpenQuestion(InputError):
    """A refusal that the user can lift without changing the file, by answering the questions `keys`."""

    def __init__(
        self, keys: tuple[str, ...], cause: str, place: str = "", file: str | PathLike[str] = ""
    ) -> None:
        super().__init__(cause, place, file)
        self.keys = keys

    def in_file(self, file: str | PathLike[str]) -> OpenQuestion:
        return OpenQuestion(self.keys, self.cause, self.place, self.file or file)
