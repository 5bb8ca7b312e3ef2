"""Small calculations that between them call every kernel, in the order in which a new user needs them.

They are real ones, so that each kernel is compiled for the types of argument that it will really get.
"""

from __future__ import annotations

from functools import cache

import numpy as np

from hullgui.files.project_file import load
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.model.studies import Solver
from hullgui.presentation.damage.json import damage_study
from hullgui.presentation.loads.json import assess_loads
from hullgui.presentation.methods.closed_forms import closed_forms
from hullgui.presentation.shell.raster import visible_faces
from hullgui.presentation.shell.scene import Camera, mesh_scene
from hullgui.presentation.strength.snapshot import take_snapshot
from hullgui.probability.analysis import estimate
from hullgui.probability.formula import parse
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import of_family
from hullgui.probability.problem import formula_problem
from hullgui.runtime.folders import SAMPLES
from hullgui.shell.estimate import updates_per_second


@cache
def _sample(name: str) -> Project:
    return load(SAMPLES / f"{name}.hull")


def intact_section() -> None:
    take_snapshot(_sample("reckling-23"), None, Method())


def damaged_section() -> None:
    ship = _sample("aframax-tanker")
    take_snapshot(ship, ship.damages[0], Method())


def floating_ship() -> None:
    assess_loads(_sample("aframax-tanker"))


def imperfect_curves() -> None:
    take_snapshot(_sample("reckling-23"), None, Method(curves="imperfect"))


def formulas() -> None:
    closed_forms(_sample("reckling-23"))


def random_accidents() -> None:
    for method, cut_edges in (("collapse", "free"), ("paik-mansour", "supported")):
        damage_study(_sample("aframax-tanker"), "collision", samples=10, method=method, cut_edges=cut_edges)


def reliability() -> None:
    joint = Joint({"load": of_family("gumbel", 1.0, 0.1)})
    estimate(formula_problem(parse("2 - load"), joint), Solver())


def shell_model() -> None:
    updates_per_second(1)


def shell_picture() -> None:
    nodes = np.array([[0.0, 0, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1]])
    visible_faces(mesh_scene(nodes, np.array([[0, 1, 2, 3]])), Camera(), 8, 8)


STEPS = (
    intact_section,
    damaged_section,
    floating_ship,
    reliability,
    imperfect_curves,
    formulas,
    random_accidents,
    shell_model,
    shell_picture,
)
