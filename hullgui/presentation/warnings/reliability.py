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
    return f"In {number(100 * share, 2)} % of the accidents she floats with part of the section cut loose."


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
        "There are other design points, which are other ways to fail (with indices of "
        f"{', '.join(f'{index:.3f}' for index in indices)}). FORM and SORM count only the likeliest way, "
        "so they may be optimistic. Sampling counts them all.",
        "it can fail in other ways too",
    ),
    "design-point-on-corner": lambda: Message(
        "The design point lies on a corner of the limit state, where FORM is only a rough bound. Use "
        "sampling for the probability.",
        "FORM is only a rough bound",
    ),
    "limit-state-jumps": lambda index: Message(
        f"The limit state jumps across zero at an index of {index:.1f}, which is nearer than the design "
        "point. FORM cannot follow a jump, so trust sampling.",
        "FORM misses a jump in the limit state",
    ),
    "sorm-by-breitung": lambda: Message(
        "The limit state is too sharply curved for Tvedt's formula, so SORM uses Breitung's."
    ),
    "plain-sampling": lambda: Message(
        "No design point was found on which to centre the samples, so plain Monte Carlo was used."
    ),
    "limit-state-undefined": lambda probability: Message(
        "The limit state has no value for some samples, as when it takes the root of a negative number. "
        f"That has a probability of {probability:.2g}, and is counted as failure. Check the formula and "
        "the distributions.",
        "the limit state sometimes has no value",
    ),
    "sample-limit-reached": lambda samples, cov, target_cov: Message(
        f"Sampling stopped at its limit of {samples:,} samples, with a coefficient of variation of "
        f"{100 * cov:.1f} % where {100 * target_cov:g} % was asked for. Raise the limit for a more precise "
        "answer.",
        "sampling stopped early",
    ),
}

_VOYAGE: Catalogue = {
    "no-interaction-fit": lambda: Message(
        "No interaction equation could be fitted to this section, so it cannot be studied under all four "
        "loads. Choose the vertical moment and shear alone.",
        _NO_ANSWER,
    ),
    "no-intact-index": lambda reason: Message(f"The intact ship has no index: {reason_text(reason)}."),
    "study-without-damage": lambda: Message(
        "No damage is chosen, so the damaged ship differs from the intact one only by any flooding."
    ),
    "study-of-one-station": lambda names, x_m: Message(
        f"The values that you entered for {', '.join(names)} apply to one place only, so she is studied at "
        f"{place_text(x_m)} alone. She may be likelier to break elsewhere. Go back to the defaults to "
        "study her whole length.",
        "only one station is studied",
    ),
    "moments-left-out": lambda percent: Message(
        "This study leaves out the horizontal moment and the torque. In the verdict they raise her usage "
        f"by {percent:.0f} %, so the probability here is too low. Choose all the loads under Limit state.",
        "the horizontal moment and the torque are left out",
    ),
    "accident-taken-as-certain": lambda kind, count: Message(
        f"The probability is for a ship that a {kind} has already holed: it does not include the chance of "
        f"the accident itself. {number(count, 1)} accidents were sampled."
    ),
    "few-bad-accidents": lambda count, percent, wanted_percent: Message(
        f"After {number(count, 1)} accidents the probability is still uncertain by {percent:.0f} %, where "
        f"{wanted_percent:g} % was asked for. Raise the limit on samples to narrow its interval.",
        "too few accidents were sampled",
    ),
    "accidents-flood-suggested": lambda: Message(
        "No compartments are given, so the accidents flood a suggested subdivision, which may be unlike "
        "hers. Enter her own compartments under Ship.",
        "her compartments are only suggested",
    ),
    "accidents-open-section": lambda: Message(
        "Some accidents leave no closed cell, so no ultimate torque can be computed for them. They are "
        "given the intact ship's, which is too high, so the probability may be too low.",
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
            "Let the parts slide",
            "Let each part carry bending on its own.",
            edit=partial(_hold, study, False),
        ),
    ),
    "accidents-in-one-sense": lambda bending: Message(
        f"Only {bending} is studied, but accidents can break her in either sense. "
        "Choose whichever is worse under Limit state.",
        f"only {bending} is studied",
    ),
    "accidents-keep-typed-strength": lambda names: Message(
        f"The values that you entered for {', '.join(names)} are used after every accident, however much "
        "steel it takes. Go back to the default to let each accident weaken her.",
        "no accident lowers the typed strength",
    ),
    "accidents-ignore-marked": lambda: Message(
        "This study ignores the compartments that are marked as flooded: each accident strikes the sound "
        "ship, and floods only what it opens. To study the marked flooding, choose a drawn damage or no "
        "damage.",
        "the marked flooding is left out",
    ),
    "accidents-flood-from-above": lambda share: Message(
        f"In {100 * share:.0f} % of the accidents the hole lies wholly above the water, but what it opens is "
        "taken as flooded. That water may relieve her bending, so she may be likelier to break than is "
        "shown. A study of a drawn damage takes the worse of dry and flooded.",
        "holes above the water are taken to flood her",
    ),
    "fatal-flooding-unsampled": lambda probability: Message(
        "The very largest accidents would flood her so badly that she is lost, but none of them was "
        f"sampled. They may add up to {chance(probability)} to the probability. Ask for a narrower "
        "interval, so that more are sampled.",
        "rare accidents with fatal flooding are not counted",
    ),
    "no-accident-floods-her-fatally": lambda probability: Message(
        "No sampled accident sank or capsized her. Such accidents could have been missed if they are "
        f"rarer than {chance(probability)}."
    ),
    "every-accident-loses-her": lambda shares: Message(
        "She is lost in every sampled accident: she "
        + ", ".join(f"{FATES[fate]} in {100 * share:.0f} %" for fate, share in shares if share)
        + ".",
        "every accident loses her",
    ),
    "interaction-fit-in-study": lambda error_percent: Message(
        "The study uses a fitted interaction equation, which departs from the computed interaction curve "
        f"by up to {error_percent:.1f} %. The default exponent of the torque is unconfirmed."
    ),
}

WORDING: Catalogue = {
    **_METHOD,
    **_VOYAGE,
    "example-variables": lambda names: Message(
        f"These variables still have their example values: {', '.join(names)}. Enter your own before you "
        "rely on the answer.",
        "some values are examples",
    ),
    "unused-variables": lambda names: Message(f"The formula does not use {', '.join(names)}."),
    "load-relieves-hull": lambda name: Message(
        f"{name} is negative, so it is taken to relieve the hull. If it adds to the load, enter it as a "
        "positive number, even in sagging.",
        f"{name} relieves the hull",
    ),
    "other-sense-weaker": lambda bending: Message(
        f"This hull has less reserve in {bending}: study that too.", f"she has less reserve in {bending}"
    ),
    "no-strength-to-study": lambda direction: Message(
        f"The collapse solver finds no ultimate moment for this section in {direction}.", _NO_ANSWER
    ),
    "scattered-section-unsolved": lambda: Message(
        "The collapse solver found no ultimate moment for one of the sections with randomly varied sizes "
        "and steels. Check that no variable has too large a scatter.",
        _NO_ANSWER,
    ),
    "variables-interact": lambda bending: Message(
        f"In {bending}, independent perturbations and sampling disagree, because the variables interact "
        "and perturbations leave that out. Trust sampling.",
        "perturbations and sampling disagree",
    ),
    "pressures-estimated": lambda: Message(
        "The pressures on the stiffener are a rough estimate of the sea's pressure alone, with none from "
        "cargo or ballast. Enter your own.",
        "the pressures are a rough estimate",
    ),
    "heading-no-answer": lambda condition, heading_deg, method, reason: Message(
        f"{condition} at {heading_deg:g}°: {no_answer(method, reason)}", _NO_ANSWER
    ),
    "heading-not-random": lambda condition, heading_deg: Message(
        f"Nothing is random in {condition} at {heading_deg:g}°, so there is no probability to find. Give a "
        "variable some scatter.",
        _NO_ANSWER,
    ),
}
