"""The settings of a study of random accidents, which are kept in the project."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QWidget

from hullgui.model.accidents import MAX_SAMPLES, StudySettings
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import LARGEST_WHOLE, ChoiceField, NumberField
from hullgui.ui.widgets.layouts import STRETCH, row
from hullgui.ui.widgets.text import Label

_ACCIDENTS = (
    ("Collision, IMO statistics", {"kind": "collision", "source": "imo"}),
    ("Grounding, IMO statistics", {"kind": "grounding", "source": "imo"}),
    ("Collision, speed and mass", {"kind": "collision", "source": "speed-and-mass"}),
)
_METHODS = (
    ("Progressive collapse", {"method": "collapse"}),
    ("Modified Paik-Mansour", {"method": "paik-mansour"}),
    ("Equations for this section", {"method": "design-equations", "equations": "derived"}),
    ("Published Aframax equations", {"method": "design-equations", "equations": "published"}),
)


def settings_of(bench: Workbench) -> StudySettings:
    """The project's study, or the default one."""
    return bench.project.accident_study or StudySettings()


def change_settings(bench: Workbench, changes: dict[str, object]) -> None:
    """Change some of the study's settings, as one undo step."""
    settings = settings_of(bench)
    bench.edit(
        "Change the study", lambda project: project.replace(accident_study=settings.replace(**changes))
    )


class StudyForm(QWidget):
    """Edits the kind of accident, the method, the number of samples and the seed."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self.accident = ChoiceField(
            "Sizes and places from the densities of IMO resolution MEPC.110(49), or from the random speeds "
            "and angle on the Speed and mass page.",
            _ACCIDENTS,
        )
        self.method = ChoiceField(
            "Progressive collapse solves every accident in full. Paik-Mansour presumes the stresses at "
            "collapse. Design equations give the loss from the damage's size alone: they are fitted to this "
            "section, or are those published for one Aframax tanker.",
            _METHODS,
        )
        self.samples = NumberField("", "The number of accidents.", low=1, high=MAX_SAMPLES, whole=True)
        self.seed = NumberField(
            "", "The same seed gives the same accidents.", low=0, high=LARGEST_WHOLE, whole=True
        )
        fields = {
            "Accident": self.accident,
            "Method": self.method,
            "Samples": self.samples,
            "Seed": self.seed,
        }
        for name, field in fields.items():
            field.setAccessibleName(name)
        self.setLayout(
            row(*(item for name, field in fields.items() for item in (Label(name), field)), STRETCH)
        )
        for choice in (self.accident, self.method):
            choice.setSizeAdjustPolicy(choice.SizeAdjustPolicy.AdjustToContents)
            choice.edited.connect(partial(change_settings, bench))
        self.samples.edited.connect(lambda count: change_settings(bench, {"samples": count}))
        self.seed.edited.connect(lambda seed: change_settings(bench, {"seed": seed}))

    def refresh(self) -> None:
        settings = settings_of(self._bench)
        for field, choices in ((self.accident, _ACCIDENTS), (self.method, _METHODS)):
            field.set_value(next(keys for _, keys in choices if keys.items() <= vars(settings).items()))
        self.samples.set_value(settings.samples)
        self.seed.set_value(settings.seed)
