"""A square double hull of 200 x 32 x 18 m in 20 mm plate, for the tests of net scantlings and buckling."""

from hullgui.model.project import Project

CARGO, WING, BOTTOM_TANK = (7.0, 10.0), (15.0, 10.0), (4.0, 1.0)
_PLATES = {
    "bottom": ((0, 0), (16, 0), "left", [800 * step for step in range(1, 20) if step != 10]),
    "inner bottom": ((0, 2), (16, 2), "right", [800 * step for step in range(1, 18) if step != 10]),
    "deck": ((0, 18), (16, 18), "right", [800 * step for step in range(1, 20)]),
    "girder": ((8, 0), (8, 2), "left", [1000]),
    "side": ((16, 0), (16, 14), "left", [800 * step for step in range(1, 18)]),
    "upper side": ((16, 14), (16, 18), "left", [400 + 800 * step for step in range(5)]),
    "inner side": ((14, 2), (14, 14), "right", [400 + 800 * step for step in range(15)]),
    "upper inner side": ((14, 14), (14, 18), "right", [400 + 800 * step for step in range(5)]),
    "bulkhead": ((0, 2), (0, 14), "right", [400 + 800 * step for step in range(15)]),
    "upper bulkhead": ((0, 14), (0, 18), "right", [400 + 800 * step for step in range(5)]),
    "centre girder": ((0, 0), (0, 2), "right", [1000]),
}
PLATES = list(_PLATES)


def double_hull(kind="tanker", cargo="cargo-oil", wing="ballast", bottom="ballast"):
    plates = [
        {
            "name": name,
            "group": name,
            "start_m": start,
            "end_m": end,
            "thickness_mm": 20,
            "material": "steel",
            "stiffeners": [
                {"profile": "tee", "material": "steel", "side": side, "first_mm": at} for at in places
            ],
        }
        for name, (start, end, side, places) in _PLATES.items()
    ]
    uses = {CARGO: cargo, WING: wing, BOTTOM_TANK: bottom, (12.0, 1.0): bottom}
    sizes = {"web_height_mm": 400, "web_thickness_mm": 15, "flange_width_mm": 150, "flange_thickness_mm": 19}
    particulars = {"length_m": 200, "breadth_m": 32, "depth_m": 18, "draught_m": 12, "block_coefficient": 0.8}
    return Project.checked(
        ship={**particulars, "kind": kind},
        materials={"steel": {"yield_MPa": 315}},
        profiles={"tee": {"kind": "tee", **sizes}},
        section={
            "mirror": True,
            "frame_spacing_mm": 4000,
            "plates": plates,
            "spaces": [{"at_m": point, "use": use} for point, use in uses.items()],
        },
    )


def with_plate(project, name, **changes):
    plates = [plate.replace(**changes) if plate.name == name else plate for plate in project.section.plates]
    return project.replace(section=project.section.replace(plates=plates))


def room(name, x_m, *cells, **more):
    return {"name": name, "x_m": x_m, "cells_m": cells, **more}
