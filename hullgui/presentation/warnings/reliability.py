"""Warnings on a reliability study: its variables, its method and its answer."""

from __future__ import annotations

from hullgui.model.studies import ReliabilityMethod
from hullgui.presentation.reliability.wording import (
    METHOD_NAMES,
    chance,
    load_case_title,
    no_answer,
    reason_text,
)
from hullgui.presentation.warnings.message import Catalogue, Message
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
        "No interaction equation fits this section. Study vertical bending alone.", _NO_ANSWER
    ),
    "no-torque-to-sample": lambda: Message(
        "The section has no closed cell, and so no computed ultimate torque. "
        "Give the variable Mtu, or study vertical bending alone.",
        _NO_ANSWER,
    ),
    "breaks-either-way": lambda bending, other, probability, total: Message(
        f"The answer is for {bending}. She may also break in {other} ({chance(probability)}), "
        f"so the whole risk is up to {chance(total)}.",
        f"she may also break in {other}",
    ),
    "few-bad-accidents": lambda count: Message(
        f"The governing damage is as bad as the worst {count} of those sampled, so the answer is rougher "
        "than its digits suggest. Raise the number of samples to firm it up.",
        "too few accidents were sampled",
    ),
    "no-intact-index": lambda reason: Message(f"The intact ship has no index: {reason_text(reason)}."),
    "load-cases-unsolved": lambda cases: Message(
        "These load cases have no answer and are not counted: "
        f"{'; '.join(load_case_title(*case) for case in cases)}.",
        "some load cases are not counted",
    ),
    "study-without-damage": lambda: Message(
        "No damage is chosen, so only flooding sets the two ships apart."
    ),
    "study-without-flooding": lambda: Message(
        "No compartment is flooded under Loads, so the still-water loads are the intact ship's.",
        "the accidents let no water in",
    ),
    "accident-taken-as-certain": lambda kind, count: Message(
        f"It is taken as certain that a {kind} has struck here; {number(count, 1)} were sampled."
    ),
    "accidents-sever-girder": lambda count: Message(
        f"{count} of the sampled accidents leave no girder to bend, and count as having no strength."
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
