"""The weights of the empty ship, with their places and heights."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from hullgui.model.loading import WeightBlock
from hullgui.templates.whole_ship.arrangement import Room
from hullgui.templates.whole_ship.lines import Lines

_SIZE_POWER = -0.45
"""A merchant ship's lightship over her displacement goes with this power of her length."""
_HEAVIEST_MERCHANT = 0.36


def weigh_lightship(lines: Lines, rooms: Sequence[Room], displacement_t: float) -> list[WeightBlock]:
    """Hull steel between each pair of bulkheads, machinery in its rooms, and what stands on deck."""
    kind, length, depth = lines.ship_type, lines.ship.length_m, lines.ship.depth_m
    machinery = [room.compartment.x_m for room in rooms if room.use == "machinery"]
    aft, fore = machinery[0][0], machinery[-1][1]
    if kind.is_naval:
        mass = kind.lightship_share * displacement_t
        return [
            *_hull_steel(lines, rooms, 0.62 * mass),
            block("Machinery", (aft, fore), 0.22 * mass, 0.38 * depth),
            block("Superstructure and masts", (0.2 * length, 0.72 * length), 0.11 * mass, 1.3 * depth),
            block("Weapons", (0.72 * length, 0.86 * length), 0.05 * mass, depth),
        ]
    share = min(kind.lightship_share * (length / 250) ** _SIZE_POWER, _HEAVIEST_MERCHANT)
    mass = share * displacement_t
    return [
        *_hull_steel(lines, rooms, 0.78 * mass),
        block("Machinery", (aft, fore), 0.12 * mass, 0.42 * depth),
        block("Deckhouse", ((aft + fore) / 2, fore), 0.06 * mass, 1.35 * depth),
        block("Deck outfit", (fore, length), 0.04 * mass, 1.04 * depth),
    ]


def lengths_between_bulkheads(rooms: Sequence[Room]) -> list[tuple[float, float]]:
    """The aft and fore end of each, from the stern."""
    return list(pairwise(sorted({x for room in rooms for x in room.compartment.x_m})))


def block(name: str, x_m: tuple[float, float], mass_t: float, z_m: float) -> WeightBlock:
    """A weight, rounded as one would write it down."""
    aft, fore = (round(x, 2) for x in x_m)
    return WeightBlock(name=name, aft_m=aft, fore_m=fore, mass_t=float(f"{mass_t:.4g}"), z_m=round(z_m, 2))


def _hull_steel(lines: Lines, rooms: Sequence[Room], mass_t: float) -> list[WeightBlock]:
    """A metre of hull weighs less where she is narrow, and its centre lies higher, as her ends flare."""
    depth, spans = lines.ship.depth_m, lengths_between_bulkheads(rooms)
    widths = [float(lines.breadth_share(sum(span) / 2, depth / 2)) for span in spans]
    sizes = [(fore - aft) * (0.25 + 0.75 * width) for (aft, fore), width in zip(spans, widths, strict=True)]
    return [
        block(f"Hull steel {number}", span, mass_t * size / sum(sizes), (0.68 - 0.18 * width) * depth)
        for number, (span, width, size) in enumerate(zip(spans, widths, sizes, strict=True), start=1)
    ]
