"""A barge of 100 by 20 by 10 m with a double bottom and a centreline bulkhead, for sums by hand."""

from hullgui.model.project import Project
from tests.loads.ships import BARGE, leg, room

LINES = {
    "bottom": ((0, 0), (10, 0)),
    "side": ((10, 0), (10, 10)),
    "deck": ((10, 10), (0, 10)),
    "tank top": ((0, 2), (10, 2)),
    "bulkhead": ((0, 0), (0, 10)),
}


def drawing(thickness_mm=20):
    plates = [
        {"name": name, "start_m": start, "end_m": end, "thickness_mm": thickness_mm, "material": "steel"}
        for name, (start, end) in LINES.items()
    ]
    return {"mirror": True, "frame_spacing_mm": 2000, "plates": plates}


def steel_barge(**keys):
    """90 m of plating, 20 mm thick."""
    steel = {"yield_MPa": 235, "youngs_modulus_MPa": 206_000}
    return Project.checked({"ship": BARGE, "materials": {"steel": steel}, "section": drawing()} | keys)


def with_bow(**keys):
    """Her bow, from 80 m on, is of 10 mm plate."""
    return steel_barge(sections=[drawing(10) | {"name": "Bow", "x_m": (80, 100)}], **keys)


def hole(name, x_m, y_m=(9, 11), z_m=(3, 6)):
    return {"name": name, "x_m": x_m, "shapes": [{"kind": "box", "y_m": y_m, "z_m": z_m}]}


def divided_barge(*damages, **loads):
    """With her bow, and five holds of 20 m that each have a port and a starboard half."""
    rooms = [
        room((20 * n, 20 * n + 20), y, flooded=False) | {"name": f"{n + 1} {side}"}
        for n in range(5)
        for side, y in (("port", (0, 10)), ("starboard", (-10, 0)))
    ]
    return with_bow(damages=damages, loads={"compartments": rooms, "voyage": [leg()], **loads})
