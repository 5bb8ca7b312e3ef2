"""Small box girders that fail, and an exhaustive search that shares only the checks with Strengthen."""

import math
import random

from hullgui.assessment.checks.design_loads import design_loads
from hullgui.assessment.checks.section import check_section
from hullgui.model.catalogue import PROFILES
from hullgui.model.project import Project

LOCKED = {"locked": True}


def box(deck=13, side=12, bottom=13, bars=("HP 200x10",) * 3, locked=(), length=120, kind="general", **loads):
    """Half a box of 20 x 10 m. Plates 0 to 2 are bottom, side and deck; `locked` has (plate, row or None)."""
    lines = [((0, 0), (10, 0), bottom), ((10, 0), (10, 10), side), ((10, 10), (0, 10), deck)]
    plates = []
    for index, ((start, end, thickness), name) in enumerate(
        zip(lines, ("bottom", "side", "deck"), strict=True)
    ):
        row = {"profile": bars[index], "material": "steel", "first_mm": 450, "spacing_mm": 700, "count": 14}
        plates.append(
            {
                **{"name": name, "start_m": start, "end_m": end, "thickness_mm": thickness},
                "material": "steel",
                "stiffeners": [{**row, "sizing": LOCKED if (index, 0) in locked else None}],
                "sizing": LOCKED if (index, None) in locked else None,
            }
        )
    ship = {"length_m": length, "breadth_m": 20, "depth_m": 10, "draught_m": 7, "block_coefficient": 0.8}
    moments = {f"still_water_{sense}_MNm": loads.get(sense, 300) for sense in ("hogging", "sagging")}
    return Project.checked(
        ship={**ship, "kind": kind},
        materials={"steel": {"yield_MPa": loads.get("steel", 315)}},
        profiles={name: PROFILES[name] for name in bars},
        section={
            "mirror": True,
            "frame_spacing_mm": loads.get("span", 2800),
            "plates": plates,
            "spaces": [{"at_m": (5, 5), "use": "void"}],
        },
        loads={"overrides": moments, "design_still_water": {"shear_MN": loads.get("shear", 5)}},
    )


def seeded_box(seed):
    """One of three rules, with three of its six members free."""
    draw = random.Random(seed)
    kind, length = (("general", 120), ("container", 120), ("tanker", 150), (None, 150))[seed % 4]
    every = [(plate, row) for plate in range(3) for row in (None, 0)]
    free = [(2, None), *draw.sample([each for each in every if each != (2, None)], 2)]
    bars = ("HP 180x9", "HP 220x10", "HP 260x11", "FB 200x20", "T 200x8+100x14", "HP 300x12")
    more = 2 if length > 120 else 0
    sizes = [draw.choice((12, 13.2, 14) if (plate, None) in free else (16, 18)) + more for plate in (2, 1, 0)]
    return box(
        *sizes,
        [draw.choice(bars if (plate, 0) in free else bars[-2:]) for plate in range(3)],
        [each for each in every if each not in free],
        length,
        kind,
        hogging=draw.uniform(200, 550),
        sagging=draw.uniform(200, 550),
        shear=draw.choice((5, 15, 20)),
        steel=draw.choice((235, 235, 315)),
        span=draw.choice((2400, 3200, 4000)),
    )


def _sizes(project, plate, row):
    """(size, added t/m) for one member of `box`, whose plates are 2 x 10 m wide with 2 x 14 stiffeners."""
    drawn = project.section.plates[plate]
    if (drawn if row is None else drawn.stiffeners[0]).sizing:
        return [(None, 0.0)]
    if row is None:
        own = drawn.thickness_mm
        thicker = [half / 2 for half in range(1, 200) if own < half / 2 <= own + 25]
        return [(None, 0.0), *((each, 7.85 * 20 * (each - own) / 1e3) for each in thicker)]
    own = project.profiles[drawn.stiffeners[0].profile]
    alike = {name: each.scantling() for name, each in PROFILES.items() if each.kind == own.kind}
    old = own.scantling()
    return [(None, 0.0)] + [
        (name, 7.85 * 28 * (new.area - old.area) / 1e6)
        for name, new in alike.items()
        if new.area > old.area and new.area * new.centroid >= old.area * old.centroid
    ]


def _slender(checks):
    return {
        name
        for each in checks.warnings
        if each.code.endswith("slender-profiles")
        for name in each.values["plates"]
    }


def exhaustive_t_m(project, below=math.inf, also=lambda _: True):
    """The added weight of the first design that passes, trying all from the lightest; None if none does."""
    loads, places = design_loads(project), [(plate, row) for plate in range(3) for row in (None, 0)]
    designs = [(0.0, ())]
    for place in places:
        sizes = _sizes(project, *place)
        designs = [(w + more, (*d, size)) for w, d in designs for size, more in sizes if w + more < below]
    for weight, design in sorted(designs, key=lambda each: each[0]):
        plates, profiles, changed = list(project.section.plates), dict(project.profiles), set()
        for (index, row), size in zip(places, design, strict=True):
            if size and row is None:
                plates[index] = plates[index].replace(thickness_mm=size)
            elif size:
                profiles[size] = PROFILES[size]
                plates[index] = plates[index].replace(
                    stiffeners=[plates[index].stiffeners[0].replace(profile=size)]
                )
                changed.add(plates[index].name)
        trial = project.replace(profiles=profiles, section=project.section.replace(plates=plates))
        checks = check_section(trial, None, loads)
        if checks.passed and not changed & _slender(checks) and also(trial):
            return weight
    return None
