"""Projects and helpers that many tests share."""

import importlib
import os
from pathlib import Path

import pytest

from hullgui.files.project_file import load
from hullgui.model.loads import Loads
from hullgui.model.project import Project

FIXTURES = Path(__file__).parent / "fixtures"


def case(name):
    """A project from tests/fixtures: tanker, dowling-2, reckling-23 or hull-formula."""
    return load(FIXTURES / f"{name}.hull")


def crane_barge():
    """48 m long, and holed by "Damage 1". Her ultimate strength is ample, but her deck plating buckles."""
    return case("ships/crane-barge")


def plate(start, end, thickness=20, **more):
    return {"start_m": start, "end_m": end, "thickness_mm": thickness, "material": "steel", **more}


def row(first, spacing=0, count=1, **more):
    fields = {"first_mm": first, "spacing_mm": spacing, "count": count}
    return {"profile": "tee", "material": "steel", **fields, **more}


def project_of(plates, **section):
    """A project of steel with a yield of 315 MPa, and a tee 400x11 + 150x15."""
    tee = {"web_height_mm": 400, "web_thickness_mm": 11, "flange_width_mm": 150, "flange_thickness_mm": 15}
    return Project.checked(
        materials={"steel": {"yield_MPa": 315}},
        profiles={"tee": {"kind": "tee", **tee}},
        section={"frame_spacing_mm": 4000, "plates": plates, **section},
    )


def box_plates(breadth=10.0, depth=5.0, thickness=20):
    """Bottom, port side, deck and starboard side, anticlockwise, so that `left` is inside."""
    corners = [(-breadth / 2, 0), (breadth / 2, 0), (breadth / 2, depth), (-breadth / 2, depth)]
    names = ["bottom", "port", "deck", "starboard"]
    return [plate(corners[i], corners[(i + 1) % 4], thickness, name=names[i]) for i in range(4)]


def thin_box():
    """The unstiffened box of the hand calculations: 10 m by 5 m, 20 mm thick."""
    return project_of(box_plates())


def estimated(project):
    """With the estimates as her wave loads, for a test whose expected values rest on them."""
    return project.replace(loads=(project.loads or Loads()).replace(wave_engine="estimate"))


def peer(module):
    """Import a program that results are compared with. Not every system has one; CI must."""
    try:
        return importlib.import_module(module)
    except (ImportError, RuntimeError) as error:
        if os.environ.get("HULLGUI_REQUIRE_PEERS"):
            raise
        pytest.skip(f"{module} is not available here: {error}")
