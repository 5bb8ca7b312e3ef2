"""The verdict as the hole moves, the polar chart and flooding, on the sample tanker after her collision."""

import itertools

from hullgui.assessment.section import analysis
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.analysis import _recent, analyse_ship
from hullgui.assessment.ship.damage_table import judge_every_damage
from hullgui.assessment.ship.operability import find_operability
from hullgui.assessment.ship.rule_checks import check_rules
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.files.project_file import load
from hullgui.model.project import KEPT_MEMBERS, KEPT_SECTIONS
from hullgui.presentation.loads.verdict import verdict_headline
from hullgui.runtime.caches import Pool
from hullgui.runtime.folders import SAMPLES
from tests.benchmarks.measure import seconds, show


def afresh(work):
    """With nothing kept from an earlier run: strength, hull, RAOs and flooding are all worked out again."""

    def run():
        analysis._analyses = Pool(KEPT_SECTIONS, KEPT_MEMBERS)
        _recent.clear()
        work()

    return seconds(run, repeats=3)


def moving(ship, damages, last_waves=False):
    """Milliseconds from each new damage to its verdict. A drag uses the last wave loads."""
    upcoming = iter(damages)

    def run():
        damage = next(upcoming)
        verdict_headline(
            judge_ship(ship.replace(damages=[damage]), damage, flood="reached", last_waves=last_waves)
        )

    return 1000 * seconds(run, repeats=len(damages) - 1)


def show_moves(ship, damage):
    """Every move along her floods other compartments, and every move in the section cuts other steel."""
    bulkheads = sorted({x for room in ship.loads.compartments for x in room.x_m})
    middles = [(aft + fore) / 2 for aft, fore in itertools.pairwise(bulkheads)]
    along = [damage.replace(x_m=(x - 4, x + 4)) for x in (*bulkheads[1:-1], *middles)]
    judge_ship(ship, damage)
    show(
        "Hole moved along the ship, to a verdict in the last waves",
        moving(ship, along, True),
        "ms",
        at_most=100,
    )
    show("The same with fresh wave loads for each flooding", moving(ship, along), "ms", at_most=100)
    box, x_m = damage.shapes[0], analyse_ship(ship).damage_extent(damage)
    shapes = [box.replace(z_m=(box.z_m[0] - 0.2 * step, box.z_m[1] - 0.2 * step)) for step in range(16)]
    within = [damage.replace(shapes=[shape], x_m=x_m) for shape in shapes]
    show("Hole moved within the section, to a new verdict", moving(ship, within), "ms", at_most=100)


def main():
    ship = load(SAMPLES / "aframax-tanker.hull")
    damage = ship.damage("collision")
    show_moves(ship, damage)
    unweighed = ship.replace(loads=ship.loads.replace(weights=(), conditions=(), condition=None))
    show("Polar chart, from nothing", afresh(lambda: find_operability(ship, damage)), "s", at_most=1)
    show(
        "Polar chart, two rule still-water cases",
        afresh(lambda: find_operability(unweighed, damage)),
        "s",
        at_most=1,
    )
    show("Verdict, from nothing", afresh(lambda: judge_ship(ship, damage)), "s")
    show("Every damage in every condition, from nothing", afresh(lambda: judge_every_damage(ship)), "s")
    show("Long-term statistics, from nothing", afresh(lambda: analyse_ship(ship).long_term()), "s")
    show("Flooded equilibrium and loads", 1000 * afresh(lambda: analyse_ship(ship).flotation()), "ms")
    beam = girder_of(ship.structure, damage)
    show("Rule check in the results strip", 1000 * seconds(lambda: check_rules(ship, beam)), "ms")


if __name__ == "__main__":
    main()
