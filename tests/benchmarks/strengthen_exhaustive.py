"""Strengthen against an exhaustive search, on seeded small sections. Arguments: the first and last seed."""

import sys

from hullgui.assessment.strengthening.strengthen import strengthen_section
from hullgui.editing.strengthening import with_sizings
from hullgui.model.fabrication import members
from tests.assessment.strengthening.small_sections import exhaustive_t_m, seeded_box
from tests.benchmarks.measure import show


def nearly_passing(seed):
    """All six members are free, and she fails so narrowly that every lighter design can be tried."""
    project = strengthen_section(seeded_box(seed)).project
    project = with_sizings(project, {each: {"locked": False} for each in members(project.section)})
    plates = [plate.replace(thickness_mm=plate.thickness_mm - 0.9) for plate in project.section.plates]
    return project.replace(section=project.section.replace(plates=plates))


def main(first=0, last=7):
    for seed in range(first, last + 1):
        project = nearly_passing(seed)
        found = strengthen_section(project)
        what = f"{seed}: {found.before.rule}, {found.before.governing.name}"
        if not found.changes:
            print(f"{what}: {found.outcome}", *(each.code for each in found.obstacles), flush=True)
            continue
        least = exhaustive_t_m(project, below=found.added_t_m + 1e-9)
        show(f"{what}, over the least", abs(round(100 * found.added_t_m / least - 100, 6)), "%", at_most=2)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
