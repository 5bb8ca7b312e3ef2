"""Warnings on a reliability study: its variables, its method and its answer."""

from __future__ import annotations

from functools import partial

from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.studies import ReliabilityMethod
from hullgui.presentation.loads.labels import place_text
from hullgui.presentation.reliability.wording import (
    FATES,
    METHOD_NAMES,
    chance,
    no_answer,
    reason_text,
)
from hullgui.presentation.warnings.message import Catalogue, Message, Remedy
from hullgui.runtime.quantities import number

_NO_ANSWER = "there is no answer"


def _disagreement(
    method: ReliabilityMethod, optimistic: bool, probabilities: tuple[float, float], one_wave: bool
) -> Message:
    name, (approximate, sampled) = METHOD_NAMES[method], probabilities
    return Message(
        f"{'For one wave: ' if one_wave else ''}{name} and sampling disagree: {chance(approximate)} against "
        f"{chance(sampled)}. {name} is {'optimistic' if optimistic else 'pessimistic'} here; "
        "trust sampling.",
        f"{name} and sampling disagree",
    )


def _hold(name: str, is_held: bool, project: Project, _: Damage | None) -> Project:
    studies = [
        each.replace(held_by_frames=is_held) if each.kind == "voyage" and each.name == name else each
        for each in project.studies
    ]
    return project.replace(studies=studies)


def _loose(share: float) -> str:
    return f"In {number(100 * share, 2)} % of the accidents she stays up with part of the section cut loose."


_METHOD: Catalogue = {
    "method-no-answer": lambda method, reason: Message(no_answer(method, reason), _NO_ANSWER),
    "methods-disagree": _disagreement,
    "only-sampling-answers": lambda method, probability: Message(
        f"{METHOD_NAMES[method]} has no answer here; sampling gives {chance(probability)}."
    ),
    "sampling-cannot-confirm": lambda method, reason: Message(
        f"Sampling could not confirm {METHOD_NAMES[method]}: {reason_text(reason)}.",
        "sampling could not confirm it",
    ),
    "not-sampled": lambda: Message(
        "This answer was not checked by sampling. Choose importance sampling to check it."
    ),
    "sampling-overturns": lambda: Message(
        "Sampling puts the answer on the other side of the target. Choose importance sampling to settle it.",
        "sampling gives the other verdict",
    ),
    "target-within-error": lambda: Message(
        "The target lies within the sampling error, so the verdict could go either way.",
        "the target lies within the sampling error",
    ),
    "other-design-points": lambda indices: Message(
        f"There are other design points (at {', '.join(f'{index:.3f}' for index in indices)}). "
        "FORM and SORM count the nearest alone; sampling counts them all.",
        "it can fail in other ways too",
    ),
    "design-point-on-corner": lambda: Message(
        "The design point lies on a corner of the limit state, where FORM is only a rough bound.",
        "FORM is only a rough bound",
    ),
    "limit-state-jumps": lambda index: Message(
        f"The limit state also changes sign nearer in, at {index:.1f}, by a jump that FORM cannot follow. "
        "Trust sampling.",
        "FORM misses a jump in the limit state",
    ),
    "sorm-by-breitung": lambda: Message(
        "The limit state is too sharply curved for Tvedt's formula, so SORM uses Breitung's."
    ),
    "plain-sampling": lambda: Message(
        "With no design point to sample about, the samples are plain Monte Carlo."
    ),
    "limit-state-undefined": lambda probability: Message(
        "The limit state has no value (as at the root of a negative number) with probability "
        f"{probability:.2g}. That is counted as failure.",
        "the limit state sometimes has no value",
    ),
    "sample-limit-reached": lambda samples, cov, target_cov: Message(
        f"Sampling stopped at its limit of {samples:,} samples, with a coefficient of variation of "
        f"{100 * cov:.1f} % where {100 * target_cov:g} % was asked for.",
        "sampling stopped early",
    ),
}

_VOYAGE: Catalogue = {
    "no-interaction-fit": lambda: Message(
        "No interaction equation fits this section. Study the vertical moment and shear alone.", _NO_ANSWER
    ),
    "no-intact-index": lambda reason: Message(f"The intact ship has no index: {reason_text(reason)}."),
    "study-without-damage": lambda: Message(
        "No damage is chosen, so only flooding sets the two ships apart."
    ),
    "study-of-one-station": lambda names, x_m: Message(
        f"Your own {', '.join(names)} can hold at one place only, so she is studied at "
        f"{place_text(x_m)} alone. "
        "She may be likelier to break elsewhere: go back to the defaults to study her whole length.",
        "only one station is studied",
    ),
    "moments-left-out": lambda percent: Message(
        f"This study leaves out the horizontal moment and the torque, which use {percent:.0f} % more of her "
        "strength in the verdict. Choose all the loads under Limit state.",
        "the horizontal moment and the torque are left out",
    ),
    "accident-taken-as-certain": lambda kind, count: Message(
        f"It is taken as certain that a {kind} has holed her; {number(count, 1)} were sampled."
    ),
    "few-bad-accidents": lambda count, percent, wanted_percent: Message(
        f"After {number(count, 1)} accidents the interval reaches {percent:.0f} % from the probability, "
        f"where {wanted_percent:g} % was asked for. Raise the most samples to firm it up.",
        "too few accidents were sampled",
    ),
    "accidents-flood-suggested": lambda: Message(
        "No compartments are given, so the accidents flood suggested ones. Enter her own under Ship.",
        "her compartments are only suggested",
    ),
    "accidents-open-section": lambda: Message(
        "Some accidents leave no closed cell, and so no computed ultimate torque. They keep the intact one, "
        "which is too high.",
        "the torque after some accidents is not checked",
    ),
    "voyage-parts-slide": lambda study, share, of_answer: Message(
        f"{_loose(share)} The parts are taken to slide on one another, and those accidents make up "
        f"{100 * of_answer:.0f} % of the probability. If frames hold the parts together, it may be lower.",
        "some accidents cut parts loose",
        Remedy(
            "Frames hold the parts",
            "Say that frames and bulkheads hold the parts together, for this study.",
            edit=partial(_hold, study, True),
        ),
    ),
    "voyage-parts-held": lambda study, share: Message(
        f"{_loose(share)} You have said that frames hold the parts together.",
        remedy=Remedy(
            "Let the parts slide", "Pass no axial force between the parts.", edit=partial(_hold, study, False)
        ),
    ),
    "accidents-in-one-sense": lambda bending: Message(
        f"Only {bending} is studied, but accidents can break her in either sense. "
        "Choose whichever is worse under Limit state.",
        f"only {bending} is studied",
    ),
    "accidents-keep-typed-strength": lambda names: Message(
        f"Your own {', '.join(names)} holds after every accident, however much steel it takes. "
        "Go back to the default to let each accident weaken her.",
        "no accident lowers the typed strength",
    ),
    "accidents-ignore-marked": lambda: Message(
        "The compartments that are marked as flooded are dry here: each accident strikes the sound ship, and "
        "floods what it opens. To study that flooding, choose a damage or none.",
        "the marked flooding is left out",
    ),
    "fatal-flooding-unsampled": lambda probability: Message(
        "The very largest accidents lose her by flooding, but none such was sampled. They may add up to "
        f"{chance(probability)} to the probability. Ask for a narrower interval to sample more.",
        "rare accidents that lose her by flooding are not counted",
    ),
    "no-accident-floods-her-fatally": lambda probability: Message(
        f"Accidents that sink or capsize her could be missed if rarer than {chance(probability)}."
    ),
    "every-accident-loses-her": lambda shares: Message(
        "She is lost in every sampled accident: she "
        + ", ".join(f"{FATES[fate]} in {100 * share:.0f} %" for fate, share in shares if share)
        + ".",
        "every accident loses her",
    ),
    "interaction-fit-in-study": lambda error_percent: Message(
        "With fitted exponents, the interaction equation departs from the computed curve by up to "
        f"{error_percent:.1f} %. The default exponent of the torque is unconfirmed."
    ),
}

WORDING: Catalogue = {
    **_METHOD,
    **_VOYAGE,
    "example-variables": lambda names: Message(
        f"These variables still have their example values: {', '.join(names)}.", "some values are examples"
    ),
    "unused-variables": lambda names: Message(f"The formula does not use {', '.join(names)}."),
    "load-relieves-hull": lambda name: Message(
        f"{name} is below 0, so it relieves the hull. If it adds to the load, give its size, "
        "in sagging as in hogging.",
        f"{name} relieves the hull",
    ),
    "other-sense-weaker": lambda bending: Message(
        f"This hull has less reserve in {bending}: study that too.", f"she has less reserve in {bending}"
    ),
    "no-strength-to-study": lambda direction: Message(
        f"The collapse solver finds no ultimate moment for this section in {direction}.", _NO_ANSWER
    ),
    "scattered-section-unsolved": lambda: Message(
        "The collapse solver found no ultimate moment for one of the scattered sections.", _NO_ANSWER
    ),
    "variables-interact": lambda bending: Message(
        f"In {bending}, perturbations and sampling disagree: the variables interact. Trust sampling.",
        "perturbations and sampling disagree",
    ),
    "pressures-estimated": lambda: Message(
        "The pressures are a rough estimate of the sea's alone, with no cargo or ballast. Enter your own.",
        "the pressures are a rough estimate",
    ),
    "heading-no-answer": lambda condition, heading_deg, method, reason: Message(
        f"{condition} at {heading_deg:g}°: {no_answer(method, reason)}", _NO_ANSWER
    ),
    "heading-not-random": lambda condition, heading_deg: Message(
        f"Nothing is random in {condition} at {heading_deg:g}°.", _NO_ANSWER
    ),
}
