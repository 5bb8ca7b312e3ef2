"""The words for the five questions, their choices and their numbers. Light to import."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from hullgui.model.studies import Bending, ReliabilityMethod, Study
from hullgui.runtime.quantities import NO_NUMBER, number
from hullgui.runtime.words import capitalised

if TYPE_CHECKING:
    from hullgui.assessment.reliability.stiffener_geometry import PickedStiffener
    from hullgui.assessment.reliability.variables import VariableSpec
    from hullgui.probability.estimate import Reasons

MOST_BARS = 10

TITLES = {
    "strength": "How uncertain is the strength?",
    "intact": "Is the intact hull safe?",
    "voyage": "Will the damaged ship survive the voyage?",
    "stiffener": "Is this stiffener safe for the ship's life?",
    "formula": "My own formula",
}

CHOICES: dict[str, tuple[str, dict[Any, str]]] = {
    "strength_from": (
        "Strength from",
        {
            "distribution": "A distribution fitted to collapse runs",
            "solver": "The collapse solver itself",
            "frieze-lin": "The Frieze-Lin closed form",
        },
    ),
    "bending": ("Bending", {"worse": "Whichever is worse", "sagging": "Sagging", "hogging": "Hogging"}),
    "moments": (
        "Loads",
        {"vertical": "Vertical moment and shear", "combined": "Both moments, torque and shear"},
    ),
    "grouping": ("Members vary", {"grade": "By steel grade", "plate": "By plate", "element": "By element"}),
    "curves": ("Curves", {"rule": "Rule", "imperfect": "With imperfections", "plastic": "Plastic"}),
}
"""A study's key, with its label and the label of each value."""

METHOD_NAMES: dict[ReliabilityMethod, str] = {
    "form": "FORM",
    "sorm": "SORM",
    "importance": "importance sampling",
    "monte-carlo": "Monte Carlo",
}

_SHOWS_ONLY = "{failures:,} of {samples:,} samples failed, which shows only that the probability is"
_NONE_FOUND = "no values of the variables were found at which the limit state is"
_REASONS = {
    "nothing-random": "the limit state has no random variable",
    "undefined-at-medians": "the limit state has no value at the medians of its variables",
    "search-stalled": "the search for the design point did not converge, as happens at a jump, a sharp kink "
    "or a point where the limit state has no value",
    "never-fails": _NONE_FOUND + " below 0, so failure seems impossible, or rarer than 1e-299",
    "always-fails": _NONE_FOUND + " above 0, so failure seems certain",
    "kink": "the limit state has a kink at the design point, and so no curvature",
    "too-curved": "the limit state is curved too sharply at the design point for SORM",
    "often-undefined": "the limit state has no value (as at the root of a negative number) "
    "with probability {probability:.2g}, which is too often to ignore",
    "unsettled": "{samples:,} samples did not settle on a probability",
    "few-failures": _SHOWS_ONLY + " below {probability:.2g} (95 % confidence)",
    "few-survivals": _SHOWS_ONLY + " within {probability:.2g} of 1 (95 % confidence)",
}

LOAD_NAMES = {"v": "vertical moment", "h": "horizontal moment", "t": "torque", "f": "shear force"}
"""By the letter that each has in a voyage's variables, in the order of the loads' components."""
FATES = {"SINKS": "sinks", "CAPSIZES": "capsizes", "FAILS_SCREEN": "fails the stability screen"}
"""What she does, by the name of a `Fate`."""

_MEANINGS = {
    "voyage": {
        **{
            ("F" if axis == "f" else f"M{axis}") + part: meaning.format(load)
            for axis, load in LOAD_NAMES.items()
            for part, meaning in (
                ("u", "Ultimate {}, damaged"),
                ("sw", "Still-water {}, flooded"),
                ("w", "Wave {}"),
            )
        },
        **{
            f"k_{axis}{part}": f"Model uncertainty, {kind} {load}"
            for axis, load in LOAD_NAMES.items()
            for part, kind in (("u", "ultimate"), ("sw", "still-water"), ("w", "wave"))
        },
        "k_sea": "Wave height over the forecast",
    },
    "intact": {
        "Mu": "Ultimate moment",
        "Mp": "Plastic moment",
        "yield": "Yield stress",
        "E": "Young's modulus",
        "span": "Span of the critical panel",
        "thickness": "Plate thickness of the critical panel",
        "spacing": "Stiffener spacing of the critical panel",
        "gyration": "Radius of gyration of the critical panel",
        "Mw": "Largest {bending} wave moment",
        "Msw": "Still-water {bending} moment",
        "chi_u": "Model uncertainty, strength",
        "chi_w": "Model uncertainty, wave moment",
        "chi_sw": "Model uncertainty, still-water moment",
        "psi": "Load combination factor",
    },
    "stiffener": {
        "yield": "Yield stress",
        "spacing": "Stiffener spacing",
        "span": "Bending span",
        "Z": "Section modulus, with plating",
        "f_bend": "Bending moment factor",
        "M_still": "Still-water moment",
        "M_wave": "Wave moment",
        "P_wave": "Wave pressure",
        "lever": "Distance from the neutral axis",
        "I": "Inertia of the hull girder",
    },
}

DETERMINISTIC_CONSTANTS = {
    "yield_MPa": ("Specified yield stress", "MPa", "Left empty, it is the study's mean over 1.105."),
    "still_water_MNm": (
        "Permissible still-water moment",
        "MN·m",
        "Left empty, it is the study's mean plus 1.5 standard deviations.",
    ),
    "still_total_ratio": ("Still water: total stress", "× yield", "Local and hull girder stress together."),
    "still_local_ratio": ("Still water: local stress", "× yield", "The stress of local bending alone."),
    "wave_total_ratio": ("Waves: total stress", "× yield", "Local and hull girder stress together."),
    "wave_local_ratio": ("Waves: local stress", "× yield", "The stress of local bending alone."),
    "beam_sea_moment_ratio": (
        "Moment with the largest pressure",
        "× largest",
        "The share of the largest wave moment that acts with the largest wave pressure.",
    ),
}
"""The label, unit and meaning of each constant of a stiffener's deterministic check."""


def meaning_of(spec: VariableSpec, study: Study) -> str:
    """What one of a study's variables stands for."""
    return spec.meaning or _MEANINGS.get(study.kind, {}).get(spec.name, "").format_map(vars(study))


def variable_titles(specs: Sequence[VariableSpec], study: Study) -> dict[str, str]:
    """Each variable in words, by its symbol. The variables of a user's own formula keep the user's names."""
    return {spec.name: meaning_of(spec, study) or spec.name for spec in specs}


def stiffener_text(picked: PickedStiffener) -> str:
    """A stiffener's profile, plate and place."""
    structure, stiffener = picked.structure, picked.stiffener
    plate, (y, z) = structure.section.plates[stiffener.plate_index], stiffener.root
    profile = structure.profiles[stiffener.row.profile].label()
    return f"{profile} on {plate.name or 'a plate'}, at y = {y:.2f} m, z = {z:.2f} m"


def chance(probability: float | None) -> str:
    """A probability as text."""
    if probability is None:
        return NO_NUMBER
    if probability > 0.999:
        return f"{probability:.6f}" if probability < 0.999999 else "almost 1"
    if probability >= 0.01:
        return f"{probability:.3g}"
    return f"{probability:.2e}".replace("e-0", "e-") if probability > 0 else "0"


def interval_text(interval: tuple[float, float]) -> str:
    """The two ends of a probability's interval as text."""
    return " to ".join(map(chance, interval))


def index_text(beta: float | None) -> str:
    """A reliability index as text."""
    return NO_NUMBER if beta is None else f"{beta:.3f}"


def odds(probability: float | None) -> str:
    """The N of "1 in N", to two digits."""
    return number(float(f"{1 / probability:.2g}"), 2) if probability else NO_NUMBER


def method_title(method: ReliabilityMethod) -> str:
    """A method's name at the start of a sentence or a cell."""
    return capitalised(METHOD_NAMES[method])


def reason_text(reasons: Reasons) -> str:
    """The clause that says why a method has no answer."""
    return "; ".join(_REASONS[reason.code].format_map(reason._asdict()) for reason in reasons)


def no_answer(method: ReliabilityMethod, reason: Reasons) -> str:
    """The sentence for a method that did not converge."""
    return f"{method_title(method)} has no answer: {reason_text(reason)}."


def load_case_title(bending: Bending, leader: int, sign: float) -> str:
    """The name of a voyage's load case, from the fields of its `LeadingLoad`."""
    if not leader:
        return bending
    load = list(LOAD_NAMES.values())[leader]
    return f"{bending}, {'positive' if sign > 0 else 'negative'} {load} leads"
