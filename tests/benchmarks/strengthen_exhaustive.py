"""Strengthen against an exhaustive search, on seeded small sections. Arguments: the first and last seed."""

import sys

from hullgui.assessment.strengthening.strengthen import strengthen_section
from tests.assessment.strengthening.small_sections import exhaustive_t_m, seeded_box
from tests.benchmarks.measure import show


def main(first=0, last=11):
    for seed in range(first, last + 1):
        project = seeded_box(seed)
        found = strengthen_section(project)
        what = f"{seed}: {found.before.rule}, {found.after.governing.name}"
        if not found.changes:
            print(f"{what}: {found.outcome}", *(each.code for each in found.obstacles), flush=True)
            continue
        if found.added_percent > 14:  # Too many lighter designs to try them all.
            print(f"{what}: skipped")
            continue
        least = exhaustive_t_m(project, below=found.added_t_m + 1e-9)
        show(f"{what}, over the least", abs(round(100 * found.added_t_m / least - 100, 6)), "%", at_most=2)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
