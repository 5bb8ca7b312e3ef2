"""The wave loads of a new floating position, by strips and by Capytaine, on the heeled reference hull."""

import time

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.loads.raos.panels import PanelSolver
from hullgui.loads.raos.strips.theory import StripSolver
from hullgui.runtime.errors import InputError
from tests.benchmarks.measure import show
from tests.reference_hull import reference_ship

WAVES = np.linspace(0.25, 1.45, 25), np.arange(0.0, 360.0, 30.0), 0.0


def processor_seconds(solver, computed):
    start = time.process_time()
    solver(computed.ship, computed.x_m).respond(*WAVES)
    return time.process_time() - start


def main():
    computed = analyse_ship(reference_ship(0.3)).computed_raos()
    strips = np.median([processor_seconds(StripSolver, computed) for _ in range(7)])
    show("Strips: 25 frequencies, 12 headings, 41 stations", strips, "s", at_most=0.2)
    try:
        PanelSolver(computed.ship, computed.x_m[::10])  # Its import is not timed.
    except InputError as error:
        print(error)
        return
    panels = processor_seconds(PanelSolver, computed)
    show("The same by Capytaine", panels, "s")
    show("Capytaine over strips", panels / strips, "times", at_least=30)


if __name__ == "__main__":
    main()
