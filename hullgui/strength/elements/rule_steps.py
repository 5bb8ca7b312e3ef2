"""Places where a section stands near a step of the rules' division into elements."""

from __future__ import annotations

from hullgui.model.network import KNUCKLE_DEG, network_of
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings, caution

NEAR_DEG = 0.5


@owned
def division_warnings(structure: Structure) -> Warnings:
    """A caution for knuckles that are all but, or only just, hard corners, unless the user has chosen."""
    near = [
        node
        for node in network_of(structure).nodes
        if abs(node.knuckle_deg - KNUCKLE_DEG) <= NEAR_DEG and node.drawn is None
    ]
    if not near:
        return ()
    node = max(near, key=lambda node: node.point)
    (y, z), others = node.point, len(near) - 1
    return (caution("knuckle-near-step", angle_deg=node.knuckle_deg, y_m=y, z_m=z, others=others),)
