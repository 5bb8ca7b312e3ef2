"""The choices that a strength calculation is made with."""

from typing import Literal

from hullgui.model.base import Frozen

CurveFamily = Literal["rule", "imperfect", "plastic"]
CutEdges = Literal["free", "supported"]


class Method(Frozen):
    curves: CurveFamily = "rule"
    fixed_axis: bool = False
    """Hold the neutral axis level, as the rules do, where otherwise it is free to rotate."""
    cut_edges: CutEdges = "free"
    """Analyse what a damage leaves as it stands, or with the intact panels, as the rules do."""
