"""Draws afresh the runs that a damage touches: what is left of each, and how the pieces now join.

A support that is nearly gone, such as the stub of a girder, must not hold fully until its last millimetre
goes. So the runs are drawn both with it and without it, and each drawing counts with a weight.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hullgui.assessment.section.remains.framework import Framework, Leg
from hullgui.assessment.section.remains.wounds import Wounds
from hullgui.damage.severance import HAIRLINE, Link, find_separation
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.network import Node
from hullgui.runtime.progress import give_way

Stretch = tuple[float, float, float]
"""Two positions along a run, and the share of the thickness that is left between them."""
Shares = tuple[float, ...]
"""Those left of a web's height and thickness and a flange's width and thickness; none if it is gone."""


class Piece(NamedTuple):
    """An unbroken part of an intact run."""

    run: int
    stretches: tuple[Stretch, ...]
    reaches: tuple[bool, bool]
    """Whether it still reaches the run's first node, and its last."""
    lessened: tuple[tuple[int, Shares], ...] = ()
    """The stiffeners that are not whole, by their number on the run."""


class Chain(NamedTuple):
    """A run of the remaining steel. Equal chains have equal elements, so this is also a cache's key."""

    first: Node | None
    last: Node | None
    """None for a free edge that is no node of the intact section."""
    pieces: tuple[tuple[Piece, bool], ...]
    """Each with whether the chain follows it forwards."""


class Redrawn(NamedTuple):
    """What a damage leaves, as changes to the intact section."""

    taken: dict[int, float]
    """The weight that each intact run or lumped corner loses; 1 if it is gone or wholly redrawn."""
    chains: dict[Chain, float]
    """The runs that stand in their place, with their weights."""
    touched: dict[int, list[Piece]]
    """What is left of each run that has lost steel."""
    as_joined: tuple[set[int], list[Chain]]
    """The runs replaced and their replacements, in the drawing in which every support that is left holds."""


class Parting(NamedTuple):
    """The parts into which a damage cuts the plating."""

    stretches: list[tuple[int, Stretch, int]]
    """All that is left, each stretch between its run and its part."""
    grip: list[float]


def redraw(framework: Framework, wounds: Wounds) -> Redrawn:
    """Work out the runs that a damage leaves."""
    worn: dict[int, list[Sequence[float]]] = defaultdict(list)
    for row in wounds.plating:
        worn[int(row[0])].append(row)
    lessened: dict[int, list[tuple[int, Shares, float]]] = defaultdict(list)
    for row in wounds.stiffeners:
        run, number = framework.mounts[int(row[0])]
        lessened[run].append((number, tuple(row[1:5]), row[5]))
        worn.setdefault(run, [])

    taken: dict[int, float] = defaultdict(float)
    touched: dict[int, list[Piece]] = {}
    firmness: dict[Leg, float] = {}
    for run, rows in worn.items():
        if run < len(framework.runs):
            touched[run] = list(_cut(framework, run, rows, firmness))
        else:
            taken[run] = sum((row[2] - row[1]) * (1 - row[3]) for row in rows)
    nodes = {node for run in touched for node in framework.ends[run]}
    if framework.stubs:
        nodes |= framework.weak_nodes
        _add_drawn_stubs(framework, nodes, touched, firmness)
    if min(firmness.values(), default=1.0) < 1:
        firmness = framework.with_flanges(firmness)
    _weaken_hairlines(framework, nodes, touched, firmness)

    levels = {1.0, *firmness.values(), *(bar[2] for bars in lessened.values() for bar in bars)} - {0.0}
    chains: dict[Chain, float] = defaultdict(float)
    drawings, below = [], 0.0
    for level in sorted(levels):
        pieces = dict(touched)
        for run, bars in lessened.items():
            pieces[run] = [_with_stiffeners(framework, piece, bars, level) for piece in touched[run]]
        joints = _find_joints(framework, nodes, pieces, firmness, level)
        drawings.append((set(pieces), list(_follow(pieces, *joints))))
        for run in pieces:
            taken[run] += level - below
        for chain in drawings[-1][1]:
            chains[chain] += level - below
        below = level
    return Redrawn(taken, chains, touched, drawings[0])


def find_parting(framework: Framework, touched: dict[int, list[Piece]]) -> Parting:
    """Sort all the remaining plating into parts."""
    links, stretches, spare = [], [], len(framework.nodes)
    for run, (first, last) in enumerate(framework.ends):
        give_way()
        thickness = framework.areas[run] / framework.lengths[run]
        for piece in touched[run] if run in touched else [_whole(framework, run)]:
            joints = list(range(spare, spare + len(piece.stretches) + 1))
            spare += len(joints)
            joints[0] = first if piece.reaches[0] else joints[0]
            joints[-1] = last if piece.reaches[1] else joints[-1]
            for index, (low, high, keeps) in enumerate(piece.stretches):
                area = (high - low) * thickness * keeps
                links.append(Link(joints[index], joints[index + 1], area, keeps, framework.drawn_pieces[run]))
                stretches.append((run, piece.stretches[index]))
    found = find_separation(links)
    return Parting(
        [(*stretch, part) for stretch, part in zip(stretches, found.part, strict=True)], found.grip
    )


def _whole(framework: Framework, run: int) -> Piece:
    return Piece(run, ((0.0, framework.lengths[run], 1.0),), (True, True))


def _cut(
    framework: Framework, run: int, rows: list[Sequence[float]], firmness: dict[Leg, float]
) -> Iterator[Piece]:
    """The pieces that are left of a run. `firmness` receives how firmly each holds its node."""
    length, position, start = framework.lengths[run], 0.0, 0.0
    stretches: list[Stretch] = []
    for _, low, high, keeps, exact_low, exact_high in (*rows, (run, length, length, 0.0, length, length)):
        if low > position:
            stretches.append((position, low, 1.0))
        position = high
        if keeps:
            stretches += [(low, high, keeps)] if high > low else []
            continue
        reaches, width = (start == 0, exact_low == length), exact_low - start
        if stretches and all(reaches):
            firmness[run, 0] = firmness[run, 1] = 1.0
            yield Piece(run, tuple(stretches), reaches)
        elif stretches and any(reaches):
            leg = (run, int(reaches[1]))
            if (own := framework.firmness(leg, width)) > 0:
                firmness[leg] = own
                yield Piece(run, tuple(stretches), reaches)
        elif stretches and width > TOLERANCE_M:
            yield Piece(run, tuple(stretches), reaches)
        stretches, start = [], exact_high


def _add_drawn_stubs(
    framework: Framework, nodes: set[int], touched: dict[int, list[Piece]], firmness: dict[Leg, float]
) -> None:
    """A plate that is drawn narrow holds no better than one that is cut down to the same width."""
    for (run, end), own in framework.stubs.items():
        if run not in touched and framework.ends[run][end] in nodes:
            touched[run] = [_whole(framework, run)]
            firmness[run, 0] = firmness[run, 1] = 1.0
        if (run, end) in firmness:
            firmness[run, end] = min(firmness[run, end], own)


def _weaken_hairlines(
    framework: Framework, nodes: set[int], touched: dict[int, list[Piece]], firmness: dict[Leg, float]
) -> None:
    """A plate that is worn to a hairline beside the others at its node holds them less."""
    keeps = {(run, end): touched[run][-end].stretches[-end][2] for run, end in firmness}
    if min(keeps.values(), default=1.0) >= HAIRLINE:
        return
    for legs in (framework.legs[node] for node in nodes):
        most = max(keeps.get(leg, 0.0) if leg[0] in touched else 1.0 for leg in legs)
        for leg in keeps.keys() & legs:
            firmness[leg] = round(firmness[leg] * min(keeps[leg] / most / HAIRLINE, 1.0), 4)


def _with_stiffeners(
    framework: Framework, piece: Piece, bars: list[tuple[int, Shares, float]], level: float
) -> Piece:
    mounts = framework.runs[piece.run].mounts
    low, high = piece.stretches[0][0] - TOLERANCE_M, piece.stretches[-1][1] + TOLERANCE_M
    lessened = tuple(
        (number, shares if firmness >= level else ())
        for number, shares, firmness in bars
        if low <= mounts[number].position <= high
    )
    return piece._replace(lessened=lessened)


def _find_joints(
    framework: Framework,
    nodes: set[int],
    pieces: dict[int, list[Piece]],
    firmness: dict[Leg, float],
    level: float,
) -> tuple[dict[Leg, Node], dict[Leg, Leg]]:
    """The node at each end that still holds, and the ends that now run on into one another.

    Untouched runs whose node has changed are added to `pieces`.
    """
    joints: dict[Leg, Node] = {}
    onward: dict[Leg, Leg] = {}
    changed = set()
    for node in nodes:
        legs = tuple([g for g in framework.legs[node] if g[0] not in pieces or firmness.get(g, 0.0) >= level])
        if not legs:
            continue
        joint = framework.joint(legs)
        for leg in legs:
            joints[leg] = joint
            if joint is not framework.nodes[node]:
                changed.add(leg[0])
        if joint.kind == "corner":
            # A stub is too narrow to make a corner, but is held by one that stands without it.
            joints.update((leg, joint) for leg in framework.legs[node] if 0 < firmness.get(leg, 0.0) < level)
        elif joint.kind == "seam":
            onward[legs[0]], onward[legs[1]] = legs[1], legs[0]
    for run in sorted(changed - pieces.keys()):
        pieces[run] = [_whole(framework, run)]
        for end, node in enumerate(framework.ends[run]):
            joints.setdefault((run, end), framework.nodes[node])
    return joints, onward


def _follow(
    pieces: dict[int, list[Piece]], joints: dict[Leg, Node], onward: dict[Leg, Leg]
) -> Iterator[Chain]:
    """Join the pieces through the nodes that have become seams."""

    def node_at(piece: Piece, end: int) -> Node | None:
        return joints.get((piece.run, end)) if piece.reaches[end] else None

    def runs_on(piece: Piece, end: int) -> bool:
        return piece.reaches[end] and (piece.run, end) in onward

    unused = []
    for piece in (piece for own in pieces.values() for piece in own):
        if onward and (runs_on(piece, 0) or runs_on(piece, 1)):
            unused.append(piece)
        else:
            yield Chain(node_at(piece, 0), node_at(piece, 1), ((piece, True),))
    while unused:
        # A piece that runs on at both ends comes last: if it is then still unused, it is part of a ring.
        piece = min(unused, key=lambda each: runs_on(each, 0) and runs_on(each, 1))
        entry = int(runs_on(piece, 0) and not runs_on(piece, 1))
        first, steps = node_at(piece, entry), []
        while True:
            unused.remove(piece)
            steps.append((piece, entry == 0))
            if not runs_on(piece, 1 - entry):
                break
            run, end = onward[piece.run, 1 - entry]
            if pieces[run][-end] not in unused:
                break
            piece, entry = pieces[run][-end], end
        yield Chain(first, node_at(piece, 1 - entry), tuple(steps))
