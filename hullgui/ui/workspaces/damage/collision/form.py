"""The two ships of a collision and how they meet, which are kept in the project."""

from __future__ import annotations

from PySide6.QtWidgets import QTabWidget, QWidget

from hullgui.model.accidents import STRIKING_SHIPS, Collision, StrikingShip
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import ChoiceField
from hullgui.ui.widgets.layouts import STRETCH, Item, SidePanel, form
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.damage.number_form import NumberEntry, NumberForm

_PRESETS = {
    "freighter": "Handysize freighter",
    "dry-cargo": "Handymax dry cargo ship",
    "aframax": "Aframax tanker",
}
_FROM_SHIP = "from the ship"

_STRIKING = (
    NumberEntry("Displacement", "striking.displacement_t", "t", "Of the striking ship."),
    NumberEntry("Depth", "striking.depth_m", "m", "From her keel to the top of her bow."),
    NumberEntry("Draught", "striking.draught_m", "m", "With yours, it decides which decks her bow meets."),
    NumberEntry(
        "Half entrance",
        "striking.half_entrance_angle_deg",
        "°",
        "Half the angle of her bow, seen from above.",
    ),
)
_MEETING = (
    NumberEntry("Her speed", "striking_speed_kn", "kn", "Of the striking ship."),
    NumberEntry("Your speed", "struck_speed_kn", "kn", "Of the struck ship."),
    NumberEntry(
        "Angle", "angle_deg", "°", "Between the two courses: 90 is square on, and less comes from astern."
    ),
    NumberEntry(
        "Place",
        "place_m",
        "m",
        "Forward of amidships. A ship struck near an end swings away and is holed less.",
    ),
)
_STRUCK = (
    NumberEntry(
        "Displacement",
        "struck_displacement_t",
        "t",
        "Empty takes 1.025 L B T Cb from the particulars.",
        _FROM_SHIP,
    ),
    NumberEntry("Length", "struck_length_m", "m", "Empty takes it from the particulars.", _FROM_SHIP),
    NumberEntry("Draught", "struck_draught_m", "m", "Empty takes it from the particulars.", _FROM_SHIP),
)
_CONSTANTS = (
    NumberEntry(
        "Added mass",
        "sway_added_mass_ratio",
        "× mass",
        "The water that moves sideways with a hull: 0.4 to 0.85. The default is unconfirmed.",
    ),
    NumberEntry(
        "Absorption",
        "absorption_MJ_per_m3",
        "MJ/m³",
        "The energy taken by the steel that is destroyed. The default is unconfirmed.",
    ),
)
_SHAPE, _SCALE = (
    "Of the Weibull distribution; 1 is exponential.",
    "Of the Weibull distribution: 63 % are slower.",
)
_TRAFFIC = {
    "Her speed": (
        NumberEntry("Shape", "traffic.striking_shape", "", _SHAPE),
        NumberEntry("Scale", "traffic.striking_scale_kn", "kn", _SCALE),
        NumberEntry("At most", "striking.top_speed_kn", "kn", "The striking ship's top speed."),
    ),
    "Your speed": (
        NumberEntry("Shape", "traffic.struck_shape", "", _SHAPE),
        NumberEntry("Scale", "traffic.struck_scale_kn", "kn", _SCALE),
        NumberEntry("At most", "traffic.struck_top_speed_kn", "kn", "The struck ship's top speed."),
    ),
    "Angle": (
        NumberEntry("Mean", "traffic.angle_mean_deg", "°", "Of the normal distribution."),
        NumberEntry(
            "Deviation",
            "traffic.angle_sd_deg",
            "°",
            "The standard deviation, before the bow's own limits cut it off.",
        ),
    ),
}


class CollisionForm(QTabWidget):
    """Edits the project's collision: the two ships, their encounter and the random traffic."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._forms: list[NumberForm] = []
        presets = [(title, STRIKING_SHIPS[key]) for key, title in _PRESETS.items()]
        self.preset = ChoiceField("Fills in the striking ship's particulars.", presets)
        self.preset.setPlaceholderText("Your own")
        self.preset.setAccessibleName("Striking ship")
        self.side = ChoiceField("The side that is struck.", (("Port", "port"), ("Starboard", "starboard")))
        striking = [Label("Striking ship", "heading"), self.preset, self._form(_STRIKING)]
        meeting: list[Item] = [
            Label("How they meet", "heading"),
            self._form(_MEETING),
            form(("Side", self.side)),
        ]
        struck = [*self._group("Your ship", _STRUCK), *self._group("Constants", _CONSTANTS)]
        traffic = [item for title, entries in _TRAFFIC.items() for item in self._group(title, entries)]
        self.addTab(SidePanel(*striking, *meeting, STRETCH), "Collision")
        self.addTab(SidePanel(*struck, STRETCH), "Your ship")
        self.addTab(SidePanel(*traffic, STRETCH), "Random")
        self.preset.edited.connect(self._choose_ship)
        self.side.edited.connect(self._choose_side)

    @property
    def collision(self) -> Collision:
        return self._bench.project.collision or Collision()

    @property
    def fields(self) -> dict[str, QWidget]:
        """By their paths in `Collision`."""
        return {path: field for each in self._forms for path, field in each.fields.items()}

    def refresh(self) -> None:
        for each in self._forms:
            each.display(self.collision)
        self.preset.set_value(self.collision.striking)
        self.side.set_value(self.collision.side)

    def _group(self, title: str, entries: tuple[NumberEntry, ...]) -> list[QWidget]:
        return [Label(title, "heading"), self._form(entries)]

    def _form(self, entries: tuple[NumberEntry, ...]) -> NumberForm:
        self._forms.append(NumberForm(entries))
        self._forms[-1].edited.connect(self._keep)
        return self._forms[-1]

    def _choose_ship(self, ship: StrikingShip) -> None:
        self._keep(self.collision.replace(striking=ship))

    def _choose_side(self, side: str) -> None:
        self._keep(self.collision.replace(side=side))

    def _keep(self, collision: Collision) -> None:
        self._bench.edit("Change the collision", lambda project: project.replace(collision=collision))
