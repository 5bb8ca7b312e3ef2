"""The Belytschko-Tsay shell in elastic, perfectly plastic steel. See docs/theory/shell-model.md.

A field on an element is held as three sums over its corners: `p` and `q`, twice its change along the two
pairs of sides, and `h`, the hourglass pattern. The local x axis lies along `p` of the coordinates.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from hullgui.runtime.arrays import Bools
from hullgui.runtime.constants import POISSON
from hullgui.shell.kernels.lanes import (
    Lanes,
    any_above,
    gather,
    inlined,
    larger,
    load,
    root,
    scatter,
    spread,
    store,
)
from hullgui.shell.kernels.layout import (
    BENDING,
    BLOCK_ROWS,
    DISPLACEMENT,
    HEIGHTS,
    HOURGLASS,
    LAYER_ROWS,
    MEMBRANE,
    MODULUS,
    ORIGIN,
    PLASTIC_STRAIN,
    POINTS,
    SHEAR,
    SPIN,
    THICKNESS,
    VELOCITY,
    WEIGHTS,
    YIELD,
    ElementArrays,
)
from hullgui.shell.results import Singles

Triple = tuple[Lanes, Lanes, Lanes]

HOURGLASS_COEFFICIENT = 0.03
# Moduli as fractions of Young's: against change of area, in shear, and in shear through the thickness.
_AREAL = 0.5 / (1 - POISSON)
_SHEAR = 0.5 / (1 + POISSON)
_TRANSVERSE = 5 / 6 * _SHEAR


@inlined
def _add(a: Triple, b: Triple) -> Triple:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


@inlined
def _subtract(a: Triple, b: Triple) -> Triple:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@inlined
def _times(a: Triple, factor: Lanes) -> Triple:
    return a[0] * factor, a[1] * factor, a[2] * factor


@inlined
def _dot(a: Triple, b: Triple) -> Lanes:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inlined
def _load_three(array: Singles, row: int) -> Triple:
    return load(array, row), load(array, row + 1), load(array, row + 2)


@inlined
def _store_three(array: Singles, row: int, value: Triple) -> None:
    store(array, row, value[0])
    store(array, row + 1, value[1])
    store(array, row + 2, value[2])


@inlined
def _accumulate(array: Singles, row: int, change: Lanes) -> Lanes:
    value = load(array, row) + change
    store(array, row, value)
    return value


@inlined
def _sums(a: Triple, b: Triple, c: Triple, d: Triple) -> tuple[Triple, Triple, Triple, Triple]:
    """p, q, h and the plain sum of a vector at the four corners."""
    first, second, odd, even = _subtract(c, a), _subtract(d, b), _add(a, c), _add(b, d)
    return _subtract(first, second), _add(first, second), _subtract(odd, even), _add(odd, even)


@inlined
def _differences(a: Triple, b: Triple, c: Triple, d: Triple) -> tuple[Triple, Triple, Triple]:
    """p, q and h, from differences alone, which are exact however far the element is from the origin."""
    near, far = _subtract(b, a), _subtract(c, d)
    return _add(near, far), _add(_subtract(d, a), _subtract(c, b)), _subtract(far, near)


@inlined
def _gradient(field: tuple[Triple, ...], axis: Triple, shape: tuple[Lanes, ...]) -> Triple:
    """One local component's slopes along x and y, and its hourglass part."""
    over_px, over_qy, qx, hx, hy = shape
    along_x = _dot(field[0], axis) * over_px
    along_y = (_dot(field[1], axis) - qx * along_x) * over_qy
    return along_x, along_y, _dot(field[2], axis) - hx * along_x - hy * along_y


@inlined
def _conjugate(on_x: Lanes, on_y: Lanes, on_hourglass: Lanes, shape: tuple[Lanes, ...]) -> Triple:
    """The transpose of `_gradient`: the forces that work on p, q and h."""
    over_px, over_qy, qx, hx, hy = shape
    on_q = (on_y - hy * on_hourglass) * over_qy
    return (on_x - hx * on_hourglass - qx * on_q) * over_px, on_q, on_hourglass


@inlined
def _in_plane(x: Lanes, y: Lanes, e1: Triple, e2: Triple) -> Triple:
    return _add(_times(e1, x), _times(e2, y))


@inlined
def _elastic(xx: Lanes, yy: Lanes, xy: Lanes, modulus: Lanes) -> Triple:
    shear = modulus * _SHEAR
    return modulus * _AREAL * (xx + yy), shear * (xx - yy), shear * xy


@inlined
def _mises_squared(stress: Triple) -> Lanes:
    return stress[0] * stress[0] + 3.0 * (stress[1] * stress[1] + stress[2] * stress[2])


@inlined
def _return_to_yield(stress: Triple, limit: Lanes) -> tuple[Triple, Lanes]:
    """One return along the normal, and the plastic strain that it takes, in yield strains."""
    mean = stress[0] * stress[0]
    rest = 3.0 * (stress[1] * stress[1] + stress[2] * stress[2])
    flow = larger(mean + rest - limit, 0.0) / (2 * _AREAL * mean + (6 * _SHEAR * rest + 1e-6))
    kept = 1.0 - 3 * _SHEAR * flow
    return (stress[0] * (1.0 - _AREAL * flow), stress[1] * kept, stress[2] * kept), flow


@inlined
def _stresses(
    blocks: Singles, layers: Singles, yielded: Bools, block: int, stretch: Triple, bend: Triple
) -> tuple[Triple, Triple]:
    """Add elastic changes of stress. Gives the membrane stress, and the linear bending stress at the face."""
    row, layer = block * BLOCK_ROWS, block * LAYER_ROWS
    strength = load(blocks, row + YIELD)
    limit = strength * strength
    if not yielded[block]:
        before, bent_before = _load_three(blocks, row + MEMBRANE), _load_three(blocks, row + BENDING)
        membrane, bending = _add(before, stretch), _add(bent_before, bend)
        outer = _times(bending, spread(HEIGHTS[0]))
        worst = larger(_mises_squared(_add(membrane, outer)), _mises_squared(_subtract(membrane, outer)))
        if not any_above(worst, limit):
            _store_three(blocks, row + MEMBRANE, membrane)
            _store_three(blocks, row + BENDING, bending)
            return membrane, bending
        yielded[block] = True
        for point in range(POINTS):
            _store_three(layers, layer + 3 * point, _add(before, _times(bent_before, spread(HEIGHTS[point]))))
    membrane = bending = (spread(0.0), spread(0.0), spread(0.0))
    for point in range(POINTS):
        height, share = HEIGHTS[point], WEIGHTS[point] / 2
        trial = _add(_load_three(layers, layer + 3 * point), _add(stretch, _times(bend, spread(height))))
        stress, flow = _return_to_yield(trial, limit)
        _store_three(layers, layer + 3 * point, stress)
        membrane = _add(membrane, _times(stress, spread(share)))
        bending = _add(bending, _times(stress, spread(3 * share * height)))
        if point % (POINTS - 1) == 0:
            _accumulate(layers, layer + PLASTIC_STRAIN + point // (POINTS - 1), flow)
    return membrane, bending


@inlined
def _corner(nodes: Singles, corners: NDArray[np.uint32], row: int) -> tuple[Triple, Triple, Triple, Triple]:
    """Velocity, spin, displacement and initial place."""
    n = gather(nodes, corners, row)
    return (
        (n[VELOCITY], n[VELOCITY + 1], n[VELOCITY + 2]),
        (n[SPIN], n[SPIN + 1], n[SPIN + 2]),
        (n[DISPLACEMENT], n[DISPLACEMENT + 1], n[DISPLACEMENT + 2]),
        (n[ORIGIN], n[ORIGIN + 1], n[ORIGIN + 2]),
    )


@inlined
def strain_block(arrays: ElementArrays, block: int) -> None:
    """Strain sixteen elements by their nodes' velocities, and take their forces from the nodes'."""
    nodes, forces, corners, blocks, layers, yielded, _ = arrays
    a, b = _corner(nodes, corners, 4 * block), _corner(nodes, corners, 4 * block + 1)
    c, d = _corner(nodes, corners, 4 * block + 2), _corner(nodes, corners, 4 * block + 3)
    velocity, spin = _sums(a[0], b[0], c[0], d[0]), _sums(a[1], b[1], c[1], d[1])
    moved, initial = _differences(a[2], b[2], c[2], d[2]), _differences(a[3], b[3], c[3], d[3])
    p, q, h = _add(initial[0], moved[0]), _add(initial[1], moved[1]), _add(initial[2], moved[2])

    px = root(_dot(p, p))
    over_px = 1.0 / px
    e1 = _times(p, over_px)
    qx = _dot(q, e1)
    across = _subtract(q, _times(e1, qx))
    qy = root(_dot(across, across))
    over_qy = 1.0 / qy
    e2 = _times(across, over_qy)
    e3 = (e1[1] * e2[2] - e1[2] * e2[1], e1[2] * e2[0] - e1[0] * e2[2], e1[0] * e2[1] - e1[1] * e2[0])
    shape, warp = (over_px, over_qy, qx, _dot(h, e1), _dot(h, e2)), _dot(h, e3)
    area = 0.25 * px * qy

    u, v, w = _gradient(velocity, e1, shape), _gradient(velocity, e2, shape), _gradient(velocity, e3, shape)
    rx, ry = _gradient(spin, e1, shape), _gradient(spin, e2, shape)
    row = block * BLOCK_ROWS
    thickness, modulus = load(blocks, row + THICKNESS), load(blocks, row + MODULUS)
    stretch = _elastic(u[0], v[1], u[1] + v[0], modulus)
    bend = _elastic(ry[0], 0.0 - rx[1], ry[1] - rx[0], 0.5 * thickness * modulus)
    membrane, bending = _stresses(blocks, layers, yielded, block, stretch, bend)

    volume, transverse = area * thickness, _TRANSVERSE * modulus
    shear_x = volume * _accumulate(blocks, row + SHEAR, transverse * (w[0] + 0.25 * _dot(spin[3], e2)))
    shear_y = volume * _accumulate(blocks, row + SHEAR + 1, transverse * (w[1] - 0.25 * _dot(spin[3], e1)))

    skew = qx * over_px
    slopes = 4.0 * (over_px * over_px + (1.0 + skew * skew) * over_qy * over_qy)
    stiffness, squared = HOURGLASS_COEFFICIENT * modulus * thickness * slopes, thickness * thickness
    in_plane = 0.125 * stiffness * area
    turning = in_plane * squared * (1 / 24)
    # The terms in `warp` keep a warped element's rigid rotation out of its hourglass modes.
    hold_u = _accumulate(blocks, row + HOURGLASS, in_plane * (u[2] + warp * w[0]))
    hold_v = _accumulate(blocks, row + HOURGLASS + 1, in_plane * (v[2] + warp * w[1]))
    hold_w = _accumulate(blocks, row + HOURGLASS + 2, _TRANSVERSE / 12 * stiffness * squared * w[2])
    hold_rx = _accumulate(blocks, row + HOURGLASS + 3, turning * rx[2])
    hold_ry = _accumulate(blocks, row + HOURGLASS + 4, turning * ry[2])

    n, m = _times(membrane, volume), _times(bending, volume * thickness * (1 / 6))
    fu, fv = _conjugate(n[0] + n[1], n[2], hold_u, shape), _conjugate(n[2], n[0] - n[1], hold_v, shape)
    fw = _conjugate(shear_x + warp * hold_u, shear_y + warp * hold_v, hold_w, shape)
    mx, my = (
        _conjugate(0.0 - m[2], m[1] - m[0], hold_rx, shape),
        _conjugate(m[0] + m[1], m[2], hold_ry, shape),
    )

    force_p = _add(_in_plane(fu[0], fv[0], e1, e2), _times(e3, fw[0]))
    force_q = _add(_in_plane(fu[1], fv[1], e1, e2), _times(e3, fw[1]))
    force_h = _add(_in_plane(fu[2], fv[2], e1, e2), _times(e3, fw[2]))
    moment_p, moment_q = _in_plane(mx[0], my[0], e1, e2), _in_plane(mx[1], my[1], e1, e2)
    moment_h, moment = _in_plane(mx[2], my[2], e1, e2), _in_plane(-0.25 * shear_y, 0.25 * shear_x, e1, e2)

    force, turn, mean = _add(force_p, force_q), _add(moment_p, moment_q), _add(moment, moment_h)
    scatter(forces, corners, 4 * block, _subtract(force_h, force) + _subtract(mean, turn))
    scatter(forces, corners, 4 * block + 2, _add(force_h, force) + _add(mean, turn))
    force, turn, mean = (
        _subtract(force_p, force_q),
        _subtract(moment_p, moment_q),
        _subtract(moment, moment_h),
    )
    scatter(forces, corners, 4 * block + 1, _subtract(force, force_h) + _add(mean, turn))
    opposite = _times(_add(force, force_h), spread(-1.0))
    scatter(forces, corners, 4 * block + 3, opposite + _subtract(mean, turn))
