"""Every template, in the order in which the gallery shows them."""

from hullgui.templates.box_girder import BOX_GIRDER
from hullgui.templates.bulk_carrier import BULK_CARRIER
from hullgui.templates.container_ship import CONTAINER_SHIP
from hullgui.templates.frigate import FRIGATE
from hullgui.templates.tankers import DOUBLE_HULL_TANKER, SINGLE_HULL_TANKER

TEMPLATES = {
    "box-girder": BOX_GIRDER,
    "single-hull-tanker": SINGLE_HULL_TANKER,
    "double-hull-tanker": DOUBLE_HULL_TANKER,
    "bulk-carrier": BULK_CARRIER,
    "container-ship": CONTAINER_SHIP,
    "frigate": FRIGATE,
}
