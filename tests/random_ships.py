"""Seeded ships as a yard would frame them, from small craft to large ships, each made from named sizes.

`ship_of(sizes)` is continuous in every size, so a test can move one and expect the strength to follow.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.model.project import Project
from tests.support import plate, project_of

BILGES = ("round", "chine", "double chine", "flats")
FRAMINGS = ("longitudinal", "transverse", "mixed")


class Design(NamedTuple):
    sizes: dict[str, float]
    """Every dimension: lengths in m, thicknesses and profiles in mm, angles in degrees."""
    bilge: str
    framing: str
    counts: dict[str, int]
    """The longitudinals on each strake."""
    has_hatch: bool
    has_double_bottom: bool

    def scaled(self, name, factor):
        return self._replace(sizes=self.sizes | {name: self.sizes[name] * factor})


def random_design(seed):
    """Twelve seeds in a row cover every bilge with every framing. About half are small craft."""
    rng = np.random.default_rng(seed)
    is_small = rng.random() < 0.5
    half = rng.uniform(1.5, 4) if is_small else rng.uniform(5, 20)
    spacing = rng.uniform(0.3, 0.5) if is_small else rng.uniform(0.6, 0.9)
    thickness, web = 1000 * spacing / rng.uniform(45, 90), spacing * rng.uniform(200, 380)
    sizes = {
        "half breadth": half,
        "depth": half * rng.uniform(0.9, 1.3),
        "bilge": half * rng.uniform(0.12, 0.4),
        "deadrise": rng.uniform(2, 22) if is_small else rng.uniform(0.1, 2),
        "chine share": rng.uniform(0.2, 0.6),
        "camber": rng.uniform(1, 5),
        "hatch": half * rng.uniform(0.3, 0.6),
        "coaming": spacing * rng.uniform(0.4, 1.5),
        "girder": half * rng.uniform(0.2, 0.4),
        "floor": half * rng.uniform(0.25, 0.35),
        "frames": spacing * rng.uniform(0.9, 1.1),
        "web frames": spacing * rng.uniform(2.5, 4.5),
        "web height": web,
        "web thickness": web / rng.uniform(14, 24),
        "yield": rng.uniform(235, 355),
    }
    strakes = ("bottom", "bilge", "side", "deck", "inner")
    sizes |= {f"{name} thickness": thickness * rng.uniform(0.85, 1.2) for name in strakes}
    has_hatch, has_double_bottom = rng.random() < 0.4, rng.random() < 0.5
    design = Design(sizes, BILGES[seed % 4], FRAMINGS[seed % 3], {}, has_hatch, has_double_bottom)
    for each in ship_of(design).section.plates:
        if each.framing == "longitudinal" and each.name not in ("bilge", "coaming"):
            design.counts[each.name] = max(round(each.line.length / spacing) - 1, 0)
    return design


def random_ship(seed):
    return ship_of(random_design(seed))


def ship_of(design):
    size = design.sizes
    half, depth, rise = size["half breadth"], size["depth"], math.tan(math.radians(size["deadrise"]))
    bilge, arc = _bilge(design)
    inboard = size["hatch"] if design.has_hatch else 0.0
    crown = (inboard, depth + (half - inboard) * math.tan(math.radians(size["camber"] / 2)))
    lines = [("bottom", (0, 0), bilge[0], 0), *(("bilge", *ends, arc) for ends in pairwise(bilge))]
    lines += [("side", bilge[-1], (half, depth), 0), ("deck", (half, depth), crown, size["camber"])]
    if design.has_hatch:
        lines.append(("coaming", crown, (inboard, crown[1] + size["coaming"]), 0))
    if design.has_double_bottom:
        top = (size["girder"], size["floor"])
        lines += [("girder", (top[0], top[0] * rise), top, 0), ("tank top", top, (0, top[1]), 0)]
    plates = []
    for name, start, end, turn in lines:
        thickness = size.get(f"{name} thickness", size["inner thickness"])
        strake = plate(start, end, thickness, name=name, arc_deg=turn)
        if design.framing == "transverse" or (design.framing == "mixed" and name in ("bilge", "side")):
            strake |= {"framing": "transverse", "frame_spacing_mm": 1000 * size["frames"]}
        if count := design.counts.get(name):
            step = 1000 * math.dist(start, end) / np.sinc(turn / 360) / (count + 1)
            row = {"first_mm": step, "spacing_mm": step, "count": count}
            strake["stiffeners"] = [{"profile": "bar", "material": "steel", **row}]
        plates.append(strake)
    web = {"web_height_mm": size["web height"], "web_thickness_mm": size["web thickness"]}
    flange = {"flange_width_mm": size["web height"] / 3, "flange_thickness_mm": size["web thickness"]}
    return Project.checked(
        materials={"steel": {"yield_MPa": size["yield"]}},
        profiles={"bar": {"kind": "angle", **web, **flange}},
        section={"mirror": True, "frame_spacing_mm": 1000 * size["web frames"], "plates": plates},
    )


def _bilge(design):
    """The points from the bottom's outer edge to the side's foot, and the arc between each two."""
    half, radius = design.sizes["half breadth"], design.sizes["bilge"]
    low = math.radians(design.sizes["deadrise"])
    start = half - radius * (1 - math.sin(low))
    level = start * math.tan(low)
    if design.bilge == "chine":
        return [(half, half * math.tan(low))], 0
    if design.bilge == "double chine":
        slope = low + design.sizes["chine share"] * (math.pi / 2 - low)
        return [(start, level), (half, level + (half - start) * math.tan(slope))], 0
    angles = np.linspace(low, math.pi / 2, 2 if design.bilge == "round" else 6)
    points = [
        (half - radius * (1 - math.sin(a)), level + radius * (math.cos(low) - math.cos(a))) for a in angles
    ]
    return points, 90 - math.degrees(low) if design.bilge == "round" else 0


def with_stiffener(project, index, share):
    """With one more longitudinal, at a share of the way along a plate."""
    plates = list(project.section.plates)
    added = {"profile": "bar", "material": "steel", "first_mm": 1000 * share * plates[index].line.length}
    plates[index] = plates[index].replace(stiffeners=[*plates[index].stiffeners, added])
    return project.replace(section=project.section.replace(plates=tuple(plates)))


def crossing_grid():
    """A small file whose 840 plates cross 176 400 times, which is past the limit."""
    places = [step / 2 for step in range(420)]
    decks = [plate((0, place), (300, place), 14) for place in places]
    return project_of(decks + [plate((place + 0.2, -1), (place + 0.2, 300), 14) for place in places])
