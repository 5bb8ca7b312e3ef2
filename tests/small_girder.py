"""A box girder so small that CalculiX collapses it in seconds, whose deck buckles well before it yields."""

from hullgui.model.project import Project
from tests.support import box_plates


def small_girder(**section):
    """600 by 300 mm, of 4 mm plate, with a flat bar in the middle of the deck and frames 300 mm apart."""
    plates = box_plates(0.6, 0.3, 4)
    plates[2]["stiffeners"] = [{"profile": "flat", "material": "steel", "first_mm": 300}]
    return Project.checked(
        materials={"steel": {"yield_MPa": 315}},
        profiles={"flat": {"kind": "flat", "web_height_mm": 50, "web_thickness_mm": 5}},
        section={"frame_spacing_mm": 300, "plates": plates, **section},
    )
