"""The single stiffened panels on which the shell model referees the load-shortening curves."""

import csv
import math
from itertools import product
from pathlib import Path

import numpy as np

from hullgui.model.profiles import BulbFlat, Scantling
from hullgui.model.section import QUALITIES, Imperfections
from hullgui.strength.elements.panels import Panel
from tests.strength.panels import MODULUS, stiffened, unstiffened

PROFILES = {
    "flat": Scantling("flat", 200, 18),
    "slender flat": Scantling("flat", 250, 11),
    "angle": Scantling("angle", 200, 9, 90, 12),
    "tee": Scantling("tee", 300, 10, 120, 15),
    "bulb": BulbFlat(height_mm=240, thickness_mm=10).scantling(),
}
COLUMN_SLENDERNESS = (0.25, 0.5, 0.8, 1.2)
PLATE_SLENDERNESS = (1.1, 1.7, 2.3, 3.2)
TESTS_FILE = Path(__file__).with_name("rutherford-panels.csv")
TESTS_MODULUS = 190_000.0


def grid():
    """Every combination at average quality, and a quarter of them at each of the other two."""
    panels = {}
    axes = map(enumerate, (PROFILES, COLUMN_SLENDERNESS, PLATE_SLENDERNESS))
    for (i, profile), (j, column), (k, plate) in product(*axes):
        for quality in ("average", *{0: ["slight"], 2: ["severe"]}.get((i + j + k) % 4, [])):
            name = f"{profile}, λ {column}, β {plate}, {quality}"
            panels[name] = stiffened(column, plate, PROFILES[profile], **QUALITIES[quality])
    return panels


def plates():
    """Plating without a profile: long, and wider than its span."""
    shapes = {"long": (800.0, 2400.0), "wide": (2400.0, 800.0)}
    cases = product(shapes, PLATE_SLENDERNESS)
    return {f"{shape}, β {plate}": unstiffened(plate, *shapes[shape]) for shape, plate in cases}


def held_out():
    """Random panels of a ship's proportions. They are for reporting: never develop the curves on them."""
    random, panels = np.random.default_rng(1609), {}

    def between(low, high):
        return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.3g}")

    while len(panels) < 40:
        kind = ("flat", "angle", "tee", "bulb")[len(panels) % 4]
        height = between(100, 350) if kind in ("flat", "bulb") else between(120, 550)
        if kind == "flat":
            bar = Scantling(kind, height, round(height / between(8, 26), 1))
        elif kind == "bulb":
            bar = BulbFlat(height_mm=height, thickness_mm=round(height / between(17, 27), 1)).scantling()
        else:
            web = round(height / between(16, 50), 1)
            flange = round(height * between(0.25, 0.55)), round(web * between(1.0, 1.8), 1)
            bar = Scantling(kind, height, web, *flange)
        plate_yield, profile_yield = map(float, random.choice([235, 315, 355], 2))
        plating = between(7, 28), between(450, 950), between(1200, 5500)
        quality = Imperfections(
            residual_stress_ratio=between(0.04, 0.32),
            plate_deflection_ratio=between(0.0015, 0.015),
            stiffener_bow_ratio=between(0.0004, 0.004),
        )
        panel = Panel("stiffener", plate_yield, MODULUS, *plating, bar, profile_yield, quality)
        column, plate = slenderness(panel)
        is_usual = 0.15 < column < 1.4 and 0.9 < plate < 3.8 and 0.12 < bar.area / panel.plate_area < 1.0
        if is_usual and panel.span > 1.5 * panel.width:
            panels[f"{len(panels) + 1}, {kind}"] = panel
    return panels


def tested_rows():
    """Rutherford's table, by panel. The file's first lines give its source."""
    lines = [line for line in TESTS_FILE.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return {row.pop("panel"): {key: float(row[key]) for key in row} for row in csv.DictReader(lines)}


def tested():
    """With their measured bow. The table has no residual stress or plate deflection, so those are average."""
    panels = {}
    for name, row in tested_rows().items():
        sizes = [
            row[f"{key}_mm"] for key in ("web_height", "web_thickness", "flange_width", "flange_thickness")
        ]
        bar = Scantling("tee" if sizes[2] else "flat", *sizes)
        plating = row["plate_mm"], row["spacing_mm"], row["span_mm"]
        quality = Imperfections(stiffener_bow_ratio=row["bow_mm"] / row["span_mm"])
        steel = row["plate_yield_MPa"], TESTS_MODULUS
        panels[name] = Panel("stiffener", *steel, *plating, bar, row["stiffener_yield_MPa"], quality)
    return panels


def slenderness(panel):
    """That of the column, with all its plating, and that of the plate."""
    bar, t = panel.profile, panel.thickness
    arm = t / 2 + bar.centroid
    inertia = bar.inertia + panel.plate_area * (t**2 / 12 + bar.area / panel.area * arm**2)
    column = panel.span / math.pi * math.sqrt(panel.yield_strain * panel.area / inertia)
    return column, panel.width / t * math.sqrt(panel.plate_yield / panel.modulus)


SETS = {"grid": grid, "held out": held_out, "tested": tested, "plates": plates}
