"""The flow around each section as it sways, heaves and rolls in deep water, by panels of constant potential.

For a source at s and a point at p, both as Y + iZ, let w = iK(conj(p) - s). Then Green's function is
ln r - ln r' - 2 Re P(w) + 2πi Re exp(w), with P(w) = exp(w) (E1(w) + ln w - ln(-w)). Each term is the real
part of an analytic function, so its integrals over a panel need only values at the panel's ends.
"""

from __future__ import annotations

import math
from functools import cache

import numpy as np
from scipy.special import exp1

from hullgui.runtime.arrays import Complexes, Floats
from hullgui.runtime.compiled import compiled

_TABLE_REACH = 16.0
_TABLE_STEP = 0.5
_TERMS = 8


def solve_section(starts: Complexes, ends: Complexes, lid: Floats, numbers: Floats) -> Complexes:
    """[wave number, panel, (sway, heave, roll)]: the potentials for unit velocity. Roll is about Y = Z = 0.

    The flow must also vanish at the points of the lid, which removes the irregular frequencies.
    """
    count, middles = len(starts), (starts + ends) / 2
    tangents = (ends - starts) / np.abs(ends - starts)
    points = np.append(middles, lid[~np.isnan(lid)])
    near, far = starts - points[:, None], ends - points[:, None]
    turn = np.log(far / near)
    np.fill_diagonal(turn, 0)  # A panel subtends no angle at its own middle.
    nodes, node_of = np.unique(np.append(starts, ends), return_inverse=True)
    images = 1j * (points.conj()[:, None] - nodes)
    logs, (start, end) = np.log(-images), node_of.reshape(2, -1)
    primitive = images * (logs - 1)
    sources = ((far * turn + (far - near) * (np.log(near) - 1)) / tangents).real
    sources -= (1j * (primitive[:, end] - primitive[:, start]) / tangents).real
    dipoles = turn.imag - (logs[:, end] - logs[:, start]).imag + math.pi * np.eye(len(points), count)
    return _solve(
        _taylor_table(),
        numbers,
        np.exp(1j * numbers[:, None] * points.conj()),
        np.exp(-1j * numbers[:, None] * nodes),
        images,
        logs,
        np.array([start, end], np.int64),
        1j / tangents,
        np.array([dipoles, sources]),
        unit_normals(starts, ends),
    )


def unit_normals(starts: Complexes, ends: Complexes) -> Floats:
    """[panel, (sway, heave, roll)]: the outward velocity at each panel's middle, for a unit motion."""
    normals = -1j * (ends - starts) / np.abs(ends - starts)
    return np.column_stack([normals.real, normals.imag, ((starts + ends).conj() / 2 * normals).imag])


@cache
def _taylor_table() -> Complexes:
    """[-Re w, Im w, power]: the series of exp(w) (E1(w) + ln w) about each node, by Cauchy's integral."""
    steps = np.arange(0, _TABLE_REACH + _TABLE_STEP, _TABLE_STEP)
    circle = 0.4 * np.exp(2j * np.pi * (np.arange(12) + 0.5) / 12)
    w = (1j * steps - steps[:, None])[..., None] + circle
    values = np.exp(w) * (exp1(w) + np.log(w))
    return np.ascontiguousarray(values @ circle[:, None] ** -np.arange(_TERMS) / len(circle))


@compiled
def _solve(
    table: Complexes,
    numbers: Floats,
    point_waves: Complexes,
    node_waves: Complexes,
    images: Complexes,
    logs: Complexes,
    panel_nodes: np.ndarray,
    turns: Complexes,
    steady: Floats,
    normals: Floats,
) -> Complexes:
    """Add the waves' terms to the `steady` dipoles and sources, and solve by least squares."""
    (points, nodes), panels = images.shape, len(turns)
    potentials = np.empty((len(numbers), panels, 3), np.complex128)
    waves, principal = np.empty(nodes, np.complex128), np.empty(nodes, np.complex128)
    # [column, point], with the three right-hand sides last. Real and imaginary parts apart vectorise.
    real, imag = np.empty((panels + 3, points)), np.empty((panels + 3, points))
    upper = np.empty((panels, panels + 3), np.complex128)
    for f in range(len(numbers)):
        number = numbers[f]
        log_number = math.log(number)
        for i in range(points):
            for j in range(nodes):
                w, wave = number * images[i, j], point_waves[f, i] * node_waves[f, j]
                side = 1.0 if w.imag >= 0 else -1.0
                if -w.real < _TABLE_REACH and side * w.imag < _TABLE_REACH:
                    row, column = int(0.5 - w.real / _TABLE_STEP), int(0.5 + side * w.imag / _TABLE_STEP)
                    step = complex(w.real + row * _TABLE_STEP, side * w.imag - column * _TABLE_STEP)
                    value = 0j
                    for power in range(_TERMS - 1, -1, -1):
                        value = value * step + table[row, column, power]
                    value = complex(value.real, side * value.imag) - wave * (logs[i, j] + log_number)
                else:
                    inverse, value = w.conjugate() * (1 / (w.real**2 + w.imag**2)), 1 + 0j
                    for power in range(_TERMS - 1, 0, -1):
                        value = 1 - power * inverse * value
                    value = value * inverse + 1j * math.pi * side * wave
                waves[j], principal[j] = wave, value
            for mode in range(3):
                real[panels + mode, i] = imag[panels + mode, i] = 0.0
            for j in range(panels):
                start, end = panel_nodes[0, j], panel_nodes[1, j]
                local, wave = principal[end] - principal[start], waves[end] - waves[start]
                real[j, i], imag[j, i] = steady[0, i, j] - 2 * local.imag, 2 * math.pi * wave.imag
                local += logs[i, end] - logs[i, start]
                source_real = steady[1, i, j] - 2 * (local * turns[j]).real / number
                source_imag = 2 * math.pi * (wave * turns[j]).real / number
                for mode in range(3):
                    real[panels + mode, i] += source_real * normals[j, mode]
                    imag[panels + mode, i] += source_imag * normals[j, mode]
        # The normal equations are Hermitian and positive, so they need no pivoting.
        for j in range(panels):
            for k in range(j, panels + 3):
                along = across = 0.0
                for i in range(points):
                    along += real[j, i] * real[k, i] + imag[j, i] * imag[k, i]
                    across += real[j, i] * imag[k, i] - imag[j, i] * real[k, i]
                upper[j, k] = complex(along, across)
            for i in range(j):
                factor = upper[i, j].conjugate() * (1 / upper[i, i].real)
                for k in range(j, panels + 3):
                    upper[j, k] -= factor * upper[i, k]
        for mode in range(3):
            for j in range(panels - 1, -1, -1):
                value = upper[j, panels + mode]
                for k in range(j + 1, panels):
                    value -= upper[j, k] * potentials[f, k, mode]
                potentials[f, j, mode] = value * (1 / upper[j, j].real)
    return potentials
