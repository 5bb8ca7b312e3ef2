"""What the imperfect curves cost."""

import os
import subprocess
import sys
import tempfile
from itertools import count

from hullgui.assessment.section.analysis import girder_of
from hullgui.model.damage import Damage
from hullgui.strength.curves.tabulation import tabulate
from tests.benchmarks.measure import seconds, show
from tests.support import case

FIRST_USE = """
import time
from hullgui.assessment.section.analysis import girder_of
from tests.support import case
structure = case("tanker").structure
girder_of(structure).collapse(180)
start = time.perf_counter()
beam = girder_of(structure, None, "imperfect")
beam.collapse(0), beam.collapse(180)
print(time.perf_counter() - start)
"""


def first_use(cache):
    """Seconds in a new process that has already worked with the rule curves."""
    environment = os.environ | {"NUMBA_CACHE_DIR": cache}
    return float(subprocess.check_output([sys.executable, "-c", FIRST_USE], env=environment))


def main():
    with tempfile.TemporaryDirectory() as cache:
        show("Imperfect curves, tanker: first use after installing", first_use(cache), "s")
        show("Imperfect curves, tanker: first use after starting", first_use(cache), "s", at_most=1)

    structure, serial = case("tanker").structure, count(1)
    panels = girder_of(structure).elements.panels

    def perturbed():
        factor = 1 + 1e-4 * next(serial)
        tabulate([panel._replace(thickness=panel.thickness * factor) for panel in panels], "imperfect")

    def painted(family):
        hole = {"kind": "box", "y_m": [15 + 1e-3 * next(serial), 25], "z_m": [10, 25]}
        beam = girder_of(structure, Damage.checked(name="hole", shapes=[hole]), family)
        beam.collapse(0), beam.collapse(180), beam.interaction()

    show(f"Imperfect curves, tanker: all {len(panels)} panels anew", 1000 * seconds(perturbed), "ms")
    for family in ("rule", "imperfect"):
        show(f"A new damage with {family} curves", 1000 * seconds(lambda f=family: painted(f)), "ms")


if __name__ == "__main__":
    main()
