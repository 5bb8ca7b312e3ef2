"""Flooding, floating position, stability and still-water loads, on the tanker with all her tanks slack."""

import time

import numpy as np
import shapely

from hullgui.assessment.ship.analysis import ShipAnalysis
from hullgui.assessment.ship.suggestions import suggested_compartments
from hullgui.files.project_file import load
from hullgui.runtime.caches import Recent
from hullgui.runtime.folders import SAMPLES
from tests.benchmarks.measure import seconds, show

CASUALTIES = 2_000


def tanker_with_slack_tanks():
    """Her suggested subdivision, with oil in the twelve cargo tanks."""
    project = load(SAMPLES / "aframax-tanker.hull").replace(loads={}, damages=[], studies=[])
    oil = {"liquid": "oil", "density_t_m3": 0.85, "filling_percent": 85}
    rooms = [
        room.replace(**oil) if room.name.endswith(("port", "starboard")) else room
        for room in suggested_compartments(project)
    ]
    weights = [{"aft_m": 0, "fore_m": 234, "mass_t": 20_000, "z_m": 11}]
    return project.replace(loads={"compartments": rooms, "weights": weights})


def random_holes(count):
    """Holes in the side and in the bottom, with their lengths."""
    rng = np.random.default_rng(1)
    for index in range(count):
        x, y, z = rng.uniform((0, -21, 0), (234, 21, 16))
        depth, length = rng.uniform(0.2, 6), rng.uniform(2, 30)
        if index % 2:
            yield shapely.box(21 - depth, z, 22, z + 8), (x - length / 2, x + length / 2)
        else:
            yield shapely.box(y - 4, -1, y + 4, depth / 2), (x - length, x + length)


def main():
    project, stations = tanker_with_slack_tanks(), np.linspace(0, 234, 60)
    show(
        "Subdivision, tanks and intact stability, from nothing",
        1000 * seconds(lambda: ShipAnalysis(project).still_water(), 3),
        "ms",
    )
    ship, start = ShipAnalysis(project), time.process_time()
    floodings = set()
    for hole, x_m in random_holes(CASUALTIES):
        floodings.add(flooded := ship.opened_by(hole, x_m))
        ship.still_water_along(flooded, stations)
    show(
        f"{CASUALTIES} casualties, with {len(floodings)} different floodings",
        time.process_time() - start,
        "s",
        at_most=10,
    )
    ship.loaded._flotations = Recent(len(floodings))
    for what, target in (("A new flooding with its lever curve", 5), ("One that was seen before", None)):
        start = time.process_time()
        for flooded in floodings:
            ship.stability(flooded)
        show(what, 1000 * (time.process_time() - start) / len(floodings), "ms", at_most=target)


if __name__ == "__main__":
    main()
