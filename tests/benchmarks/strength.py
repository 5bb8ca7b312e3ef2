"""The solver on the tanker: python -m tests.benchmarks.strength"""

import itertools
import statistics
import time

from hullgui.assessment.section.analysis import girder_of
from hullgui.model.damage import Box, Damage
from hullgui.model.method import Method
from hullgui.presentation.strength.snapshot import take_snapshot
from hullgui.runtime.errors import InputError
from tests.benchmarks.measure import seconds, show
from tests.opensees_section import OpenSeesSection
from tests.random_ships import crossing_grid
from tests.support import case


def opensees_seconds(beam):
    """The analysis alone, without building the model."""
    total = 0.0
    for direction in (0, 180):
        section, reach = OpenSeesSection(beam, direction), beam.collapse(direction).curvature_per_m[-1]
        start = time.perf_counter()
        section.bend(reach, 300)
        total += time.perf_counter() - start
    return total


def refined(project, times):
    """The same ship with its stiffeners, and so its elements, that many times as close."""

    def closer(row):
        spacing = row.spacing_mm / times
        return row.replace(
            first_mm=row.first_mm - spacing * (times - 1),
            spacing_mm=spacing,
            count=(row.count + 1) * times - 1,
        )

    plates = [
        plate.replace(stiffeners=[closer(row) for row in plate.stiffeners])
        for plate in project.section.plates
    ]
    return project.replace(section=project.section.replace(plates=plates))


def damage_move_seconds(project):
    """Each call has a damage that no cache has seen."""
    places = (17 - step / 100 for step in itertools.count())

    def move():
        damage = Damage(name="moving", shapes=[Box(y_m=(next(places), 22), z_m=(8, 21))])
        return take_snapshot(project, damage, Method())

    return seconds(move, 60)


def thickened(project, step):
    """The same ship with her first plate a little thicker: a section that no cache has seen."""
    first, *rest = project.section.plates
    plates = [first.replace(thickness_mm=first.thickness_mm + step / 1000), *rest]
    return project.replace(section=project.section.replace(plates=plates))


def revisit_seconds(project, count):
    """For each section of a ship that has `count`, all of which were analysed before."""
    sections = [thickened(project, step) for step in range(count)]
    return seconds(lambda: [take_snapshot(each, None, Method()) for each in sections]) / count


def refusal_seconds(project):
    start = time.perf_counter()
    try:
        girder_of(project.structure)
    except InputError:
        return time.perf_counter() - start
    raise AssertionError("the section is within the limits")


def main():
    tanker = case("tanker")
    beam = girder_of(tanker.structure)
    ours = seconds(lambda: (beam.collapse(0), beam.collapse(180)), 200)
    theirs = statistics.median(opensees_seconds(beam) for _ in range(7))
    show(f"Hogging and sagging, 300 steps, {len(beam.elements)} elements", 1000 * ours, "ms")
    show("The same in OpenSeesPy", 1000 * theirs, "ms")
    show("Faster than OpenSeesPy", theirs / ours, "times", at_least=50)
    move = damage_move_seconds(tanker)
    show("Damage move to new results, 72 directions", 1000 * move, "ms", at_most=16)
    show("Revisiting each of 20 sections", 1000 * revisit_seconds(tanker, 20), "ms", at_most=1)
    show("Refusing a section past the size limit", refusal_seconds(crossing_grid()), "s", at_most=1)

    fine = refined(tanker, 11)
    growth = len(girder_of(fine.structure).elements) / len(beam.elements)
    cost = damage_move_seconds(fine) / move
    show(
        f"Time for ten times the elements (measured at {growth:.1f} times)",
        cost * 10 / growth,
        "times",
        at_most=12,
    )
    large, start = refined(tanker, 80), time.perf_counter()
    count = len(take_snapshot(large, None, Method()).intact.girder.elements)
    show(f"First results for {count} elements", time.perf_counter() - start, "s")


if __name__ == "__main__":
    main()
