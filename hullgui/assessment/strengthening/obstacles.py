"""What stands in the way when added steel does not make her pass."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from hullgui.assessment.checks.results import ClassCheck, SectionChecks, ShipChecks
from hullgui.assessment.ship.verdict import Verdict
from hullgui.assessment.strengthening.choices import DesignSpace, Picks
from hullgui.assessment.strengthening.demands import BUCKLING, stations_of
from hullgui.model.fabrication import Member, plate_label
from hullgui.runtime.warnings import ResultWarning, danger


def own_obstacles(
    space: DesignSpace, picks: Picks, checks: SectionChecks, verdicts: Sequence[Verdict], factor: float
) -> Iterator[ResultWarning]:
    """Those in the section itself, from the checks and verdicts of the design that came nearest."""
    failing = sorted((c for c in checks.checks if not c.passed), key=lambda check: -(check.usage or 0))
    worst_of_kind = {check.kind: check for check in reversed(failing)}
    locked = tuple(dict.fromkeys(_label(space, member) for member in space.locked))
    for check in failing:
        if check.usage is None:
            yield danger("strengthen-without-result", check=check.name)
        elif check is worst_of_kind[check.kind]:
            yield _obstacle(space, picks, check, locked)
    for verdict in verdicts:
        if verdict.along and not verdict.failure:
            reached = verdict.along.safety_factors[stations_of(verdict, space.section)]
            if len(reached) and reached.min() <= factor:
                damage, lowest = _damage(verdict), float(reached.min())
                yield danger(
                    "strengthen-factor-out-of-reach",
                    damage=damage,
                    factor=lowest,
                    wanted=factor,
                    locked=locked,
                )


def other_obstacles(
    section: str | None, checks: ShipChecks, verdicts: Sequence[Verdict], factor: float
) -> Iterator[ResultWarning]:
    """Those that no steel in this section can remove."""
    for each in checks.sections:
        if each.section != section and (worst := each.governing) and not worst.passed:
            yield danger(
                "strengthen-other-section", section=each.section, check=worst.name, usage=worst.usage
            )
    for verdict in verdicts:
        damage = _damage(verdict)
        if verdict.along is None or not verdict.stability.passes:
            yield danger("strengthen-unstable", damage=damage)
        elif verdict.failure:
            yield danger("strengthen-without-factor", damage=damage)
        if verdict.along is None or verdict.failure:
            continue
        for name in dict.fromkeys(each.section for each in verdict.along.stations.stretches):
            reached = float(verdict.along.safety_factors[stations_of(verdict, name)].min(initial=2 * factor))
            if name != section and reached <= factor:
                yield danger("strengthen-factor-elsewhere", damage=damage, section=name, factor=reached)


def _obstacle(space: DesignSpace, picks: Picks, check: ClassCheck, locked: tuple[str, ...]) -> ResultWarning:
    name, usage = check.name, check.usage
    if check.kind in ("shear", *BUCKLING) and check.place.plate is not None:
        member = Member(check.place.plate, check.place.row)
        if member in space.locked:
            return danger("strengthen-locked", member=_label(space, member), check=name, usage=usage)
        if member.row is not None:
            return danger("strengthen-largest-profile", member=_label(space, member), check=name, usage=usage)
        choices = zip(space.choices, picks, strict=True)
        if not any(member in each.members and pick < len(each.options) - 1 for each, pick in choices):
            return danger("strengthen-thickest-plate", member=_label(space, member), check=name, usage=usage)
    return danger("strengthen-out-of-reach", check=name, usage=usage, locked=locked)


def _label(space: DesignSpace, member: Member) -> str:
    plate = plate_label(space.drawn, member.plate)
    return plate if member.row is None else f"the stiffeners of {plate}"


def _damage(verdict: Verdict) -> str | None:
    return verdict.casualty.damage.name if verdict.casualty.damage else None
