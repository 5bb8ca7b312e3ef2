"""The voyage's variables and load cases. An axis is the letter of a load in the variables' names."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.reliability.scatter import section_variables
from hullgui.assessment.reliability.section_alone import section_alone, section_at_hole
from hullgui.assessment.reliability.strength_factor import assumed_factor, curves_factor
from hullgui.assessment.reliability.variables import VariableSpec, model_factor
from hullgui.assessment.section.analysis import girder_of
from hullgui.model.project import Project
from hullgui.model.studies import Bending, VoyageStudy
from hullgui.model.variables import scattered

AXES = "vhtf"
"""Vertical moment, horizontal moment, torque and shear force: the order of the loads' components."""
OTHER_SENSE = {"sagging": "hogging", "hogging": "sagging"}
_AKPAN = "Akpan et al., Table 16"


class LeadingLoad(NamedTuple):
    """One wave load is at its largest of the voyage, and the others are as they are at that instant."""

    bending: Bending
    leader: int = 0
    """An index of AXES."""
    sign: float = 1.0

    @property
    def sense(self) -> float:
        """What a vertical moment is multiplied by to be positive in this case's bending."""
        return 1.0 if self.bending == "hogging" else -1.0


def axes_of(study: VoyageStudy) -> str:
    """The letters of the loads that the study counts. The first is the vertical moment, the last shear."""
    return AXES if study.moments == "combined" else "vf"


def components_of(study: VoyageStudy) -> list[int]:
    """The indices of those loads among all four."""
    return [AXES.index(axis) for axis in axes_of(study)]


def load_cases(study: VoyageStudy) -> list[LeadingLoad]:
    """Each sense of bending that is studied, with each load leading in turn."""
    senses: tuple[Bending, ...] = ("sagging", "hogging") if study.bending == "worse" else (study.bending,)
    leaders = [(0, 1.0), *((index, sign) for index in components_of(study)[1:] for sign in (1.0, -1.0))]
    return [LeadingLoad(bending, *leader) for bending in senses for leader in leaders]


def name_of(axis: str, part: str) -> str:
    """The variable for a load's strength (u), still-water part (sw) or wave part (w)."""
    return f"F{part}" if axis == "f" else f"M{axis}{part}"


def typed_names(study: VoyageStudy) -> list[str]:
    """The strengths and loads that the user gave in place of computed ones."""
    names = (name_of(axis, part) for axis in axes_of(study) for part in ("u", "sw", "w"))
    return [name for name in names if name in study.variables]


def limit_state(study: VoyageStudy) -> str:
    """The limit state at one station, as formulas."""
    if study.moments == "vertical":
        return "1 - (Mv/(k_vu*Mvu))^n - (F/(k_fu*Fu))^s\nMv = k_vsw*Mvsw + k_vw*k_sea*Mvw, and likewise F"
    return (
        "1 - (Mv/(k_vu*Mvu))^n - (Mh/(k_hu*Mhu))^m - (Mt/(k_tu*Mtu))^r - (F/(k_fu*Fu))^s\n"
        "or 1 - (Mt/(k_tu*Mtu))^p - (F/(k_fu*Fu))^p, whichever is lower\n"
        "Mv = k_vsw*Mvsw + k_vw*k_sea*Mvw, and likewise Mh, Mt and F"
    )


def factors_on_curves(study: VoyageStudy) -> list[str]:
    """The model factors on the strengths that the load-shortening curves give."""
    bending = (axis for axis in axes_of(study) if axis in "vh")
    return [f"k_{axis}u" for axis in bending if name_of(axis, "u") not in study.variables]


def _strength_factor(project: Project, study: VoyageStudy, name: str) -> VariableSpec:
    if name not in factors_on_curves(study):
        return assumed_factor(name)
    return curves_factor(
        name, study, lambda: girder_of(section_at_hole(project, study.damage).structure), study.bending
    )


def variable_specs(project: Project, study: VoyageStudy) -> list[VariableSpec]:
    """The strengths and loads with their model factors, the sea, and the steel of every section."""
    found = []
    for axis in axes_of(study):
        strength, still, wave = (name_of(axis, part) for part in ("u", "sw", "w"))
        unit, source = ("MN", "As for the moments") if axis == "f" else ("MN·m", _AKPAN)
        found += [
            VariableSpec(strength, unit=unit, physical=True),
            VariableSpec(still, unit=unit),
            VariableSpec(wave, unit=unit),
            _strength_factor(project, study, f"k_{axis}u")._replace(physical=True),
            model_factor(f"k_{axis}sw", 0.10, source),
            model_factor(f"k_{axis}w", 0.15, source),
        ]
    found.append(VariableSpec("k_sea", default=lambda: scattered("lognormal", 1, 0.1, "Assumed")))
    steel: dict[str, VariableSpec] = {}
    for name in (None, *(each.name for each in project.sections)):
        steel |= {spec.name: spec for spec in section_variables(section_alone(project, name), study)}
    return [*found, *steel.values()]
