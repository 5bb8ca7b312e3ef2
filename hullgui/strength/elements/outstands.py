"""Plating that ends in a free edge. The curves take every edge as supported, so they overrate it."""

from __future__ import annotations

from hullgui.model.network import network_of
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned
from hullgui.strength.elements.bays import CORNER_REACH
from hullgui.strength.elements.runs import RunPiece, find_runs

NOTABLE_SHARE = 0.01
"""Of the plating's area."""


@owned
def slender_outstands(structure: Structure) -> tuple[float, tuple[int, ...]]:
    """The share of the plating's area that stands out further than a hard corner reaches, and its plates."""
    if not any(node.kind == "free" for node in network_of(structure).nodes):
        return 0.0, ()
    total = 0.0
    found: list[RunPiece] = []
    for run in find_runs(network_of(structure)):
        total += sum(piece.area for piece in run.between(0.0, run.length))
        supports = [0.0, *(mount.position for mount in run.mounts), run.length]
        ends = ((run.first, 0.0, supports[1]), (run.last, supports[-2], run.length))
        for low, high in {(low, high) for node, low, high in ends if node.kind == "free"}:
            pieces = run.between(low, high)
            if (high - low) ** 2 > CORNER_REACH * sum(piece.area for piece in pieces) * 1.001:
                found += pieces
    plates = sorted({piece.strake.plate_index for piece in found})
    return sum(piece.area for piece in found) / total, tuple(plates)
