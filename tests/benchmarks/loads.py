"""The polar chart, the verdict and flooding, on the sample tanker after her collision."""

from hullgui.assessment.section import analysis
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.analysis import _recent, analyse_ship
from hullgui.assessment.ship.operability import find_operability
from hullgui.assessment.ship.rule_checks import check_rules
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.files.project_file import load
from hullgui.runtime.caches import Pool
from hullgui.runtime.folders import SAMPLES
from tests.benchmarks.measure import seconds, show


def afresh(work):
    """With nothing kept from an earlier run: strength, hull, RAOs and flooding are all worked out again."""

    def run():
        analysis._analyses = Pool(1, 0)
        _recent.clear()
        work()

    return seconds(run, repeats=5)


def main():
    ship = load(SAMPLES / "aframax-tanker.hull")
    damage = ship.damage("collision")
    unweighed = ship.replace(loads=ship.loads.replace(weights=()))
    show("Polar chart, from nothing", afresh(lambda: find_operability(ship, damage)), "s", at_most=1)
    show(
        "Polar chart, two rule still-water cases",
        afresh(lambda: find_operability(unweighed, damage)),
        "s",
        at_most=1,
    )
    show("Verdict, from nothing", afresh(lambda: judge_ship(ship, damage)), "s")
    show("Long-term statistics, from nothing", afresh(lambda: analyse_ship(ship).long_term()), "s")
    show("Flooded equilibrium and loads", 1000 * afresh(lambda: analyse_ship(ship).flotation()), "ms")
    beam = girder_of(ship.structure, damage)
    show("Rule check in the results strip", 1000 * seconds(lambda: check_rules(ship, beam)), "ms")


if __name__ == "__main__":
    main()
