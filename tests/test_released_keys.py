"""Every key and attribute that a release gave to scripts is still there, and of the same type.

`released-keys.json` may be added to, but never changed. `python -m tests.test_released_keys` adds what is
new, and is for the day of a release. In a path, `[]` is any entry of a list, `*` any name of the user's, and
`<box>` a part of that kind. "optional" marks a key that only some answers have.
"""

import contextlib
import io
import json
import re
import tempfile
from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path

import pytest

import hullgui
from hullgui.cli.main import main
from tests.support import FIXTURES, box_plates, case, project_of

RELEASED_FILE = FIXTURES / "released-keys.json"
RELEASED = json.loads(RELEASED_FILE.read_text(encoding="utf-8"))

NAMED_BY_THE_USER = (".variables", ".shares", ".materials", ".profiles", ".curves")
TYPES = {
    "null": type(None),
    "boolean": bool,
    "integer": int,
    "number": float,
    "string": str,
    "array": list | tuple,
    "object": Mapping,
    "error": hullgui.InputError,
}
METHODS = ("form", "sorm", "importance", "monte-carlo")


def type_of(value):
    if hasattr(type(value), "model_fields"):
        return "part"
    known = (name for name, kind in TYPES.items() if isinstance(value, kind))
    return next(known, "method" if callable(value) else type(value).__name__)


def keys_of(answers, released):
    """The types found at every path in some answers."""
    types, counts, holders, parents = defaultdict(set), Counter(), Counter(), {}

    def walk(value, path):
        kind = type_of(value)
        types[path].add(kind)
        counts[path] += 1
        if kind == "array":
            for item in value:
                walk(item, f"{path}[]")
        elif kind == "object" and path.endswith(NAMED_BY_THE_USER):
            for item in value.values():
                walk(item, f"{path}.*")
        elif kind == "object":
            walk_members(value, path)
        elif kind in ("part", "error"):
            path += f"<{value.kind}>" if hasattr(value, "kind") and path.endswith(("[]", "*")) else ""
            # A released attribute may live on as a property.
            names = {key.rpartition(".")[2] for key in released if key.rpartition(".")[0] == path}
            names |= {"file", "place", "cause"} if kind == "error" else {*type(value).model_fields}
            names |= {"replace", "checked"}
            walk_members({name: getattr(value, name) for name in names if hasattr(value, name)}, path)

    def walk_members(members, path):
        holders[path] += 1
        for key, item in members.items():
            parents[f"{path}.{key}"] = path
            walk(item, f"{path}.{key}")

    for answer in answers:
        walk(answer, "$")
    for path, parent in parents.items():
        if counts[path] < holders[parent]:
            types[path].add("optional")
    return dict(types)


def broken_promises(released, found):
    """It depends on the numbers whether a value is sometimes null, and whether a list of notes is empty."""
    for path, text in released.items():
        before, now = set(text.split()), found.get(path)
        if now is None:
            if not (path.endswith("[]") and before == {"string"}):
                yield f"{path} is gone"
            continue
        if "optional" in now - before:
            yield f"{path} is missing from some answers"
        before, now = before - {"null", "optional"}, now - {"null", "optional"}
        if "number" in before:
            before, now = ({name.replace("integer", "number") for name in each} for each in (before, now))
        if before and now != before:
            yield f"{path} was {' or '.join(sorted(before))}, and is {' or '.join(sorted(now)) or 'null'}"


def command(*words):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        assert main([*map(str, words), "--json"]) == 0
    return json.loads(printed.getvalue())


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def curve_table(folder):
    return written(folder / "curve.csv", "strain,stress (MPa)\n1,246\n3,200\n")


def points_table(folder):
    rows = "900\t0\n800\t500\n600\t900\n300\t1200\n0\t1400\n0\t0\n"
    return written(folder / "points.csv", rows)


def box(name, y, z):
    return {"name": name, "shapes": [{"kind": "box", "y_m": y, "z_m": z}]}


@cache
def everything():
    return case("format-1")


@cache
def tanker():
    ship = case("tanker")
    wrecks = [box("gone", [-99, 99], [-99, 99]), box("severed", [-99, 99], [8, 12])]
    return ship.replace(damages=[*ship.damages, *wrecks])


@cache
def barge(flooded_m=(28, 32)):
    """A stiffened box with weights, a voyage and one flooded compartment."""
    stiffeners = [{"profile": "tee", "material": "steel", "first_mm": 1000, "spacing_mm": 1000, "count": 4}]
    ship = {"length_m": 60, "breadth_m": 10, "depth_m": 5, "draught_m": 2.5, "block_coefficient": 0.9}
    loads = {
        "centre_of_gravity_z_m": 2,
        "weights": [{"aft_m": 0, "fore_m": 60, "mass_t": 1380}],
        "compartments": [{"name": "hold", "x_m": flooded_m, "y_m": [-5, 5], "z_m": [0, 5], "flooded": True}],
        "voyage": [{"name": "home", "significant_height_m": 6, "heading_deg": 150}],
    }
    damages = [box("hole", [4, 6], [2, 3]), box("gone", [-9, 9], [-9, 9])]
    plates = [plate | {"stiffeners": stiffeners} for plate in box_plates(thickness=10)]
    return project_of(plates).replace(name="Barge", ship=ship, loads=loads, damages=damages)


def sunk():
    return barge((2, 58))


def conditions(**options):
    for damage in (None, "collision", "severed", "gone"):
        yield tanker(), {"damage": damage, **options}
    for curves in ("imperfect", "plastic"):
        yield case("reckling-23"), {"curves": curves, **options}


def strength():
    yield from conditions()
    yield tanker(), {"fixed_axis": True, "damage": "grounding"}
    yield everything().replace(ship=everything().ship.replace(breadth_m=40)), {}


def closed_forms():
    yield from conditions()
    yield everything(), {"damage": "collision", "critical_panel": "weakest", "fixed_axis": True}


def biaxial():
    yield from conditions(directions=4, vertical_MNm=0.1, horizontal_MNm=0.05)
    yield barge(), {"directions": 4, "equal_exponents": True}
    yield barge(), {"directions": 4, "vertical_MNm": 1e6}
    points = {"name": "FE", "points_MNm": [[250, 0], [220, 120], [160, 240], [80, 320], [0, 350]]}
    yield barge().replace(capacity={"outside_points": [points]}), {"directions": 4}


def shear():
    loads = {"vertical_MNm": 0.1, "horizontal_MNm": 0.05, "shear_MN": 0.1, "torque_MNm": 0.1}
    yield from conditions(flows=True, **loads)
    yield barge(), {}
    yield barge(), {"damage": "hole", "flows": True, **loads}
    yield barge(), {"damage": "hole", "torque_capacity_MNm": 5.0, **loads}


def damage_study(kind):
    for project in (tanker(), barge()):
        for method in ("collapse", "paik-mansour", "design-equations"):
            yield project, {"kind": kind, "samples": 150 if method == "collapse" else 8, "method": method}
    yield tanker(), {"kind": kind, "samples": 8, "method": "design-equations", "equations": "published"}
    yield tanker(), {"kind": kind, "samples": 1}
    if kind == "collision":
        yield tanker(), {"kind": kind, "samples": 8, "source": "speed-and-mass"}


def loads():
    yield barge(), {"polar": True}
    yield barge(), {"damage": "hole", "flood": "reached"}
    yield barge(), {"damage": "hole", "flood": "none"}
    yield barge(), {"damage": "gone", "polar": True}
    yield sunk(), {}
    yield barge().replace(loads=None), {}
    rao = {"component": "vertical", "frequencies_rad_s": [0.2, 2], "amplitudes_MNm_per_m": [[9, 1]]}
    typed = {"still_water": {"vertical_MNm": -50}, "raos": [rao]}
    yield barge().replace(loads=barge().loads.replace(**typed)), {}
    yield hullgui.Project.checked(ship=barge().ship), {}
    yield hullgui.Project.checked(ship=barge().ship.replace(depth_m=None, draught_m=None)), {}


def studied(project, methods=("form",), **study):
    project = project.replace(studies=[{"name": "study", **study}])
    for method in methods:
        yield project, {"method": method, "samples": 100 if study["kind"] == "strength" else 2000}


def normal(mean, sd):
    return {"distribution": "normal", "mean": mean, "sd": sd}


def formula_study():
    study = {"kind": "formula", "variables": {"R": normal(10, 2), "S": normal(7, 2)}}
    yield from studied(barge(), METHODS, limit_state="R - S", target_probability=0.01, **study)
    yield from studied(barge(), ["monte-carlo"], limit_state="1e3 + R - S", **study)
    yield from studied(barge(), limit_state="1", kind="formula")


def strength_study():
    for damage in (None, "hole", "gone"):
        yield from studied(barge(), kind="strength", damage=damage)
    yield barge().replace(studies=[{"name": "unsampled", "kind": "strength", "samples": 0}]), {}


def intact_study():
    # A wave moment near the strength, so that a few samples find failures.
    study = {"kind": "intact", "variables": {"Mw": normal(120, 60)}}
    yield from studied(barge(), METHODS, **study)
    for source in ("frieze-lin", "solver"):
        yield from studied(barge(), strength_from=source, **study)


def voyage_study():
    study = {"kind": "voyage", "samples": 50, "bending": "sagging", "target_probability": 0.01}
    yield from studied(barge(), damage="hole", **study)
    rough = study | {"variables": {"Mvw": normal(120, 60)}}
    yield from studied(barge(), METHODS, damage="hole", **rough)
    yield from studied(barge(), random_damage="collision", **rough)
    yield from studied(sunk(), **study)


def stiffener_study():
    waves = {"pressure_shape": 1, "pressure_scale_kPa": 10, "moment_shape": 1, "moment_scale_MNm": 60}
    life = {"name": "laden", "share_of_life": 0.8, "static_pressure_kPa": 30}
    study = {
        "kind": "stiffener",
        "at_m": [-1, 0],
        "conditions": [life | {"headings": [{"heading_deg": 180, **waves}]}],
        "alternatives": [{"name": "larger", "section_modulus_cm3": 2000}],
        "years": 1,
        "waves_per_year": 1,
    }
    yield from studied(barge(), METHODS, **study)
    yield from studied(barge(), ["monte-carlo"], variables={"yield": normal(1e6, 1)}, **study)


# The command, the function that promises the same keys, and the cases.
CALCULATIONS = {
    "strength": ("strength", "ultimate_strength", strength),
    "interaction": ("interaction", "interaction_curve", partial(conditions, directions=4)),
    "closed-forms": ("closed-forms", "closed_forms", closed_forms),
    "biaxial": ("biaxial", "biaxial_strength", biaxial),
    "shear": ("shear", "shear_and_torsion", shear),
    "damage-study collision": ("damage-study", "damage_study", partial(damage_study, "collision")),
    "damage-study grounding": ("damage-study", "damage_study", partial(damage_study, "grounding")),
    "loads": ("loads", "assess_loads", loads),
    "reliability formula": ("reliability", "assess_reliability", formula_study),
    "reliability strength": ("reliability", "assess_reliability", strength_study),
    "reliability intact": ("reliability", "assess_reliability", intact_study),
    "reliability voyage": ("reliability", "assess_reliability", voyage_study),
    "reliability stiffener": ("reliability", "assess_reliability", stiffener_study),
}


def by_function(name, folder):
    _, function, cases = CALCULATIONS[name]
    for project, options in cases():
        yield getattr(hullgui, function)(project, **options)
    if name == "biaxial":
        points, _ = hullgui.read_interaction_points(points_table(folder))
        yield hullgui.biaxial_strength(barge(), directions=4, outside_points=points)


def by_command(name, folder):
    word, _, cases = CALCULATIONS[name]
    file = folder / "ship.hull"
    for project, options in cases():
        hullgui.save(project, file)
        flags = {"--" + re.sub("_MNm?$", "", key).replace("_", "-"): value for key, value in options.items()}
        words = (flag if value is True else f"{flag}={value}" for flag, value in flags.items() if value)
        yield command(word, file, *words)
    hullgui.save(barge(), file)
    if name == "biaxial":
        yield command(word, file, "--directions=4", "--points", points_table(folder))
    if name == "loads":
        table = written(folder / "rao.csv", "frequency (rad/s),amplitude (MNm/m)\n0.2,1\n0.8,9\n2,1\n")
        yield command(word, file, "--rao", table, "--rao-load=vertical")


def exported(folder):
    for suffix in ("csv", "xlsx", "dxf"):
        yield command("export", FIXTURES / "format-1.hull", "-o", folder / f"section.{suffix}")


def importable(folder):
    """Files of each format, and a drawing with something to skip and with plates that do not meet."""
    yield from (Path(answer["output"]) for answer in exported(folder))
    hullgui.export_section(project_of(box_plates()[::2]), folder / "apart.dxf")
    drawing = (folder / "apart.dxf").read_text(encoding="utf-8")
    point = "ENTITIES\n0\nPOINT\n8\n0\n10\n0\n20\n0\n"
    yield written(folder / "apart.dxf", drawing.replace("ENTITIES\n", point))


def imported(folder):
    for file in importable(folder):
        yield command("import", file, "-o", folder / "copy.hull")


def imported_curve(folder):
    girder, table = FIXTURES / "reckling-23.hull", curve_table(folder)
    yield command("import-curve", girder, table, "-o", folder / "out.hull", "--plate", "deck")


def unreportable():
    return case("hull-formula").replace(studies=[{"name": "no ship", "kind": "intact"}])


def report(folder):
    for project in (case("hull-formula"), unreportable()):
        hullgui.save(project, folder / "ship.hull")
        yield command("report", folder / "ship.hull", "-o", folder / "report.html")


def with_notes(pair, name):
    first, notes = pair
    return {name: first, "notes": notes}


def import_notes(folder):
    """The project's own attributes are checked under `Project`."""
    for file in importable(folder):
        project, notes = hullgui.import_section(file)
        assert isinstance(project, hullgui.Project)
        yield {"notes": notes}


def projects(folder):
    """Between them, these fill in every part."""
    full = everything()
    allowance, plate = {"amount": 1}, full.section.plates[0]
    plate = plate.replace(
        stiffeners=[plate.stiffeners[0].replace(corrosion=allowance, curve="test")],
        openings=[{"from_mm": 100, "to_mm": 200}],
        imperfections={},
        corrosion=allowance,
        curve="test",
    )
    shapes = [
        shape if shape.kind == "eraser" else shape.replace(thinning_percent=10)
        for shape in full.damages[0].shapes
    ]
    saved = {study.kind: study for study in full.studies}
    shared = {key: getattr(saved["formula"], key) for key in ("variables", "correlations", "last_run")}
    others = [{"name": "tee", "profile": "tee"}, {"name": "larger", "section_modulus_cm3": 900}]
    life = [saved["stiffener"].conditions[0].replace(still_water_MNm=100)]
    own = {
        "strength": {"damage": "collision"},
        "voyage": {"damage": None, "random_damage": "collision", "target_probability": 0.01},
        "stiffener": {"alternatives": others, "conditions": life},
        "formula": {"target_probability": 0.01},
    }
    yield full
    yield hullgui.Project.checked({})
    yield full.replace(
        section=full.section.replace(plates=[plate]),
        damages=[{"name": "collision", "shapes": shapes}],
        capacity={"outside_points": [full.capacity.outside_points[0].replace(damage="collision")]},
        studies=[
            study.replace(solver={"max_samples": 100}, **shared, **own.get(kind, {}))
            for kind, study in saved.items()
        ],
    )
    yield hullgui.from_template("box-girder")
    yield hullgui.import_section(next(importable(folder)))[0]


def errors(folder):
    for fault in (partial(hullgui.load, folder / "none.hull"), partial(barge().replace, name=1)):
        with pytest.raises(hullgui.InputError) as raised:
            fault()
        yield raised.value


def rule_damages(_):
    for rule in ("csr-collision", "csr-grounding-tanker", "abs-collision", "abs-grounding", "lr-grounding"):
        yield hullgui.rule_damage(barge(), rule)


OTHERS = {
    "export": exported,
    "import": imported,
    "import-curve": imported_curve,
    "report": report,
    "Project": projects,
    "InputError": errors,
    "rule_damage": rule_damages,
    "collision_damage": lambda _: (hullgui.collision_damage(tanker(), striking_speed_kn=v) for v in (0, 8)),
    "moment_curvature": lambda _: (hullgui.moment_curvature(p, 180, **more) for p, more in conditions()),
    "import_section": import_notes,
    "read_curve": lambda folder: [
        with_notes(hullgui.read_curve(curve_table(folder), barge().materials["steel"]), "curve")
    ],
    "read_interaction_points": lambda folder: [
        with_notes(hullgui.read_interaction_points(points_table(folder)), "points")
    ],
    "write_report": lambda folder: [hullgui.write_report(unreportable(), folder / "report.html")],
}


def faults(name, answers):
    return list(broken_promises(RELEASED[name], keys_of(answers, RELEASED[name])))


@pytest.mark.parametrize("run", [by_command, by_function])
@pytest.mark.parametrize("name", CALCULATIONS)
def test_a_calculation_keeps_its_released_keys(name, run, tmp_path):
    assert faults(name, run(name, tmp_path)) == []


@pytest.mark.parametrize("name", OTHERS)
def test_other_results_keep_their_released_keys(name, tmp_path):
    assert faults(name, OTHERS[name](tmp_path)) == []


def test_all_that_was_released_is_checked():
    assert RELEASED.keys() == CALCULATIONS.keys() | OTHERS.keys()


@pytest.mark.parametrize(
    ("points", "expected"),
    [
        ([{"x_m": 7, "new": ""}, {"x_m": None}], []),
        ([{"y_m": 1.5}], ["$.points[].x_m is gone"]),
        ([{"x_m": 1.5}, {}], ["$.points[].x_m is missing from some answers"]),
        ([{"x_m": "1.5"}], ["$.points[].x_m was number, and is string"]),
        ([{"x_m": None}], ["$.points[].x_m was number, and is null"]),
    ],
)
def test_a_key_may_be_added_but_not_renamed_removed_or_retyped(points, expected):
    released = {"$.points": "array", "$.points[].x_m": "number"}
    assert list(broken_promises(released, keys_of([{"points": points}], released))) == expected


def add_new_keys():
    for name, answers in ({name: partial(by_command, name) for name in CALCULATIONS} | OTHERS).items():
        released = RELEASED.get(name, {})
        with tempfile.TemporaryDirectory() as folder:
            found = keys_of(answers(Path(folder)), released)
        RELEASED[name] = {path: " ".join(sorted(types)) for path, types in found.items()} | released
    RELEASED_FILE.write_text(json.dumps(RELEASED, indent=1, sort_keys=True) + "\n", encoding="utf-8")


if __name__ == "__main__":
    add_new_keys()
