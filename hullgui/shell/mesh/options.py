"""How finely to mesh, and the variants of a mesh by which the solver is checked."""

from __future__ import annotations

from dataclasses import dataclass

from hullgui.model.shell_results import MeshSetting

ACROSS_A_BUCKLE: dict[MeshSetting, int] = {"quick": 6, "normal": 8, "fine": 12}
"""Elements between two stiffeners."""
UP_A_WEB: dict[MeshSetting, int] = {"quick": 3, "normal": 3, "fine": 4}
QUADRATIC: dict[MeshSetting, tuple[int, int]] = {"quick": (4, 1), "normal": (6, 2), "fine": (8, 3)}
"""Eight-node elements between two stiffeners, and up a web."""


@dataclass(frozen=True)
class MeshVariant:
    """Changes to the ordinary mesh. The first two should leave the strength as it is."""

    reverse_bow: bool = False
    double_length: bool = False
    perfect: bool = False
    """No deflection, bow, tilt or residual stress."""
    quadratic: bool = False
    """A mesh for eight-node elements, each of which is two by two of its elements."""


ORDINARY = MeshVariant()
