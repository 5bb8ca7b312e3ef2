"""The girders on which the shell model referees the quick method."""

import math
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from hullgui.files.project_file import load
from hullgui.runtime.folders import SAMPLES
from tests.small_girder import small_girder
from tests.support import box_plates, case, plate, project_of, row

HOGGING, SAGGING = 0, 180


class GirderCase(NamedTuple):
    group: str
    """`tested`, `ship` or `awkward`."""
    name: str
    project: Callable
    damage: str = ""
    direction_deg: int = HOGGING
    setting: str = "normal"
    """The coarsest that will do. A finer run is used if one is stored."""

    @property
    def key(self):
        return self.name, self.damage, self.direction_deg

    @property
    def steel(self):
        project = self.project()
        return project.structure, project.damage(self.damage) if self.damage else None

    @property
    def held_steel(self):
        """As both methods bend it: frames hold any parts that the damage cuts loose."""
        structure, damage = self.steel
        return structure, damage and damage.replace(held_by_frames=True)


@cache
def _sample(name):
    return load(SAMPLES / f"{name}.hull")


_fixture = cache(case)


def _coaster(**changes):
    """The transversely framed coaster with a chine, some of whose plates are changed."""
    project = _fixture("sections/chine-30.0")
    plates = [each.replace(**changes.get(each.name.replace(" ", "_"), {})) for each in project.section.plates]
    return project.replace(section=project.section.replace(plates=plates))


@cache
def _chine(angle_deg):
    corner = (6, 2 * math.tan(math.radians(angle_deg)))
    return _coaster(chine={"end_m": corner}, side={"start_m": corner})


@cache
def _thin_girders():
    return _coaster(centre_girder={"thickness_mm": 2}, side_girder={"thickness_mm": 2})


@cache
def _transverse_box(girders):
    """6 m by 3 m, of 10 mm plate on frames 600 mm apart, with tee girders evenly spread under its deck."""
    plates = [each | {"framing": "transverse"} for each in box_plates(6, 3, 10)]
    spacing = 6000 / (girders + 1)
    plates[2]["stiffeners"] = [row(spacing, spacing, girders)] if girders else []
    return project_of(plates, frame_spacing_mm=600)


@cache
def _pipe():
    """Its radius is 125 thicknesses."""
    halves = [plate((0, -z), (0, z), 8, arc_deg=180) for z in (1, -1)]
    return project_of(halves, frame_spacing_mm=1000)


def _ship(name, project, setting):
    return [
        GirderCase("ship", name, project, damage, direction, setting)
        for damage in ("", "collision", "grounding")
        for direction in (SAGGING, HOGGING)
    ]


def _awkward(path, damage="", direction_deg=HOGGING, setting="normal"):
    name = path.rpartition("/")[2]
    return GirderCase("awkward", name, partial(_fixture, path), damage, direction_deg, setting)


MERCHANT_SHIPS = ("container-ship", "aframax-tanker", "bulk-carrier", "vlcc")
TESTED_MNM = {"dowling-2": 1.543, "reckling-23": 0.2494}
"""As quoted by Frieze and Lin (1991)."""
CASES = [
    *(GirderCase("tested", name, partial(_fixture, name), "", SAGGING) for name in TESTED_MNM),
    _awkward("sections/bilge-8.01"),
    _awkward("sections/bilge-bare"),
    _awkward("sections/bilge-stiffened"),
    *(GirderCase("awkward", f"chine-{angle}", partial(_chine, angle)) for angle in (5, 10, 15, 22)),
    _awkward("sections/chine-30.0"),
    _awkward("sections/chine-30.0", direction_deg=SAGGING),
    GirderCase("awkward", "thin-girders", _thin_girders),
    _awkward("remains/girders-painted", "girders-gone"),
    _awkward("sections/wide-bay-8.01", direction_deg=SAGGING),
    GirderCase("awkward", "transverse-box", partial(_transverse_box, 0), "", SAGGING),
    GirderCase("awkward", "transverse-box-girders", partial(_transverse_box, 3), "", SAGGING),
    *(GirderCase("awkward", "small-box", cache(small_girder), "", direction) for direction in (90, SAGGING)),
    GirderCase("awkward", "pipe", _pipe),
    *_ship("frigate", partial(_sample, "frigate"), "normal"),
    _awkward("remains/free-edges", "", SAGGING, "quick"),
    _awkward("remains/free-edges", "slits", SAGGING, "quick"),
    *_ship("tanker", partial(_fixture, "tanker"), "quick"),
    *(each for name in MERCHANT_SHIPS for each in _ship(name, partial(_sample, name), "quick")),
]
TITLES = {
    "dowling-2": "Dowling 2",
    "reckling-23": "Reckling 23",
    "bilge-8.01": "Coaster, bilge radius of 300 thicknesses",
    "bilge-bare": "Coaster, bare bilge",
    "bilge-stiffened": "Coaster, bilge with longitudinals",
    **{f"chine-{angle}": f"Coaster, chine of {angle}°" for angle in (5, 10, 15, 22)},
    "chine-30.0": "Coaster, chine of 30°",
    "thin-girders": "Coaster, bottom girders 2 mm thick",
    "girders-painted": "Coaster, bottom girders cut out",
    "wide-bay-8.01": "Box with deck bays of 100 thicknesses",
    "transverse-box": "Transversely framed box",
    "transverse-box-girders": "The same with three deck girders",
    "small-box": "Slender box with one stiffener",
    "pipe": "Pipe, radius of 125 thicknesses",
    "free-edges": "Tanker, deck slit between its stiffeners",
    "frigate": "Frigate",
    "tanker": "Tanker",
    "container-ship": "Container ship",
    "aframax-tanker": "Aframax tanker",
    "bulk-carrier": "Bulk carrier",
    "vlcc": "VLCC",
}
