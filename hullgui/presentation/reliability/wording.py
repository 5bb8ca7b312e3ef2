"""The words for the five questions, their choices and their numbers. Light to import."""

from __future__ import annotations

from typing import Any

from hullgui.model.studies import Bending, ReliabilityMethod
from hullgui.runtime.quantities import NO_NUMBER, number
from hullgui.runtime.words import capitalised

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
            "distribution": "Its distribution, by perturbations",
            "solver": "The collapse solver itself",
            "frieze-lin": "The Frieze-Lin closed form",
        },
    ),
    "bending": ("Bending", {"worse": "Whichever is worse", "sagging": "Sagging", "hogging": "Hogging"}),
    "moments": ("Moments", {"vertical": "Vertical alone", "combined": "Vertical, horizontal and torque"}),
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


def chance(probability: float | None) -> str:
    """A probability as text."""
    if probability is None:
        return NO_NUMBER
    if probability > 0.999:
        return f"{probability:.6f}" if probability < 0.999999 else "almost 1"
    if probability >= 0.01:
        return f"{probability:.3g}"
    return f"{probability:.2e}".replace("e-0", "e-") if probability > 0 else "0"


def index_text(beta: float | None) -> str:
    """A reliability index as text."""
    return NO_NUMBER if beta is None else f"{beta:.3f}"


def odds(probability: float | None) -> str:
    """The N of "1 in N", to two digits."""
    return number(float(f"{1 / probability:.2g}"), 2) if probability else NO_NUMBER


def method_title(method: ReliabilityMethod) -> str:
    """A method's name at the start of a sentence or a cell."""
    return capitalised(METHOD_NAMES[method])


def no_answer(method: ReliabilityMethod, reason: str) -> str:
    """The sentence for a method that did not converge."""
    return f"{method_title(method)} has no answer: {reason}."


def load_case_title(bending: Bending, leader: int, sign: float) -> str:
    """The name of a voyage's load case, from the fields of its `LeadingLoad`."""
    if not leader:
        return bending
    load = "horizontal moment" if leader == 1 else "torque"
    return f"{bending}, {'positive' if sign > 0 else 'negative'} {load} leads"
