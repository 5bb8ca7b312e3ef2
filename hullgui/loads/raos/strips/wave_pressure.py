"""The integrals of a regular wave over each wet section."""

from __future__ import annotations

import math

import numpy as np

from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.estimates import direction_cosines
from hullgui.loads.raos.strips.sections import WetSections
from hullgui.runtime.arrays import Complexes, Floats, Ints
from hullgui.runtime.compiled import compiled

GAUSS_POINTS = np.array([0.5 - 12**-0.5, 0.5 + 12**-0.5])
"""Shares of a length. Their mean integrates a cubic exactly."""


def gauss_points(sections: WetSections) -> tuple[Complexes, Complexes]:
    """Two points on each panel, in one row, and the outward normal at each times the length it stands for."""
    edges = sections.ends - sections.starts
    return (sections.starts[:, None] + edges[:, None] * GAUSS_POINTS).ravel(), np.repeat(-0.5j * edges, 2)


def integrate_waves(
    sections: WetSections,
    frequencies: Floats,
    headings_deg: Floats,
    potentials: Complexes | None = None,
    rows: Ints | None = None,
    shares: Floats | None = None,
    senses: Floats | None = None,
) -> Complexes:
    """[integral, strip, heading, frequency] of the wave E = exp(kZ - ikY sin β), without its phase along her.

    The first three are those of E times the normals of sway, heave and roll, around the section. The next
    three are those of E, EY and EZ over its area. The last three are those of the potentials times the
    outward slope of E. A wave's potentials are four `rows` of the table in `shares`, and are conjugated
    where its sense is negative; all three arrays run over [heading, frequency].
    """
    sines, shape = direction_cosines(headings_deg)[1], (len(headings_deg), len(frequencies))
    if potentials is None or rows is None or shares is None or senses is None:
        potentials = np.zeros((4, len(sections.starts), 3), complex)
        rows, shares, senses = np.zeros(shape, np.int64), np.zeros((*shape, 4)), np.ones(shape)
    order = np.argsort(np.abs(sines)).astype(np.int64)
    geometry = *gauss_points(sections), sections.first
    return _integrate(*geometry, frequencies**2 / GRAVITY, sines, order, potentials, rows, shares, senses)


@compiled
def _integrate(
    points: Complexes,
    normals: Complexes,
    first: Ints,
    numbers: Floats,
    sines: Floats,
    order: Ints,
    potentials: Complexes,
    rows: Ints,
    shares: Floats,
    senses: Floats,
) -> Complexes:
    sums = np.empty((9, len(first) - 1, len(sines), len(numbers)), np.complex128)
    decay, cos, sin = np.empty(len(points)), np.empty(len(points)), np.empty(len(points))
    for f in range(len(numbers)):
        k, last_sine = numbers[f], -1.0
        for i in range(len(points)):
            decay[i] = math.expm1(k * points[i].imag)
        for h in order:
            if abs(sines[h]) != last_sine:  # Four headings share these.
                last_sine = abs(sines[h])
                for i in range(len(points)):
                    phase = k * last_sine * points[i].real
                    cos[i], sin[i] = math.cos(phase), math.sin(phase)
            side, row, sense = -1.0 if sines[h] > 0 else 1.0, rows[h, f], senses[h, f]
            for strip in range(len(first) - 1):
                sway = heave = roll = area = area_y = area_z = 0j
                for mode in range(3):
                    sums[6 + mode, strip, h, f] = 0j
                for panel in range(first[strip], first[strip + 1]):
                    slope = 0j
                    for i in range(2 * panel, 2 * panel + 2):
                        y, z, n_y, n_z = points[i].real, points[i].imag, normals[i].real, normals[i].imag
                        real, imag, size = cos[i], side * sin[i], 1 + decay[i]
                        wave = complex(size * real, size * imag)
                        sway += complex(wave.real * n_y, wave.imag * n_y)
                        heave += complex(wave.real * n_z, wave.imag * n_z)
                        arm = y * n_z - z * n_y
                        roll += complex(wave.real * arm, wave.imag * arm)
                        # Over the column of the section that stands between the point and the waterline.
                        column, moment = n_z * decay[i] / k, n_z * (z * size - decay[i] / k) / k
                        area += complex(real * column, imag * column)
                        area_y += complex(real * column * y, imag * column * y)
                        area_z += complex(real * moment, imag * moment)
                        slope += wave * complex(k * n_z, -k * n_y * sines[h])
                    for mode in range(3):
                        real = imag = 0.0
                        for j in range(4):
                            real += shares[h, f, j] * potentials[row + j, panel, mode].real
                            imag += shares[h, f, j] * potentials[row + j, panel, mode].imag
                        sums[6 + mode, strip, h, f] += slope * complex(real, sense * imag)
                sums[0, strip, h, f], sums[1, strip, h, f], sums[2, strip, h, f] = sway, heave, roll
                sums[3, strip, h, f], sums[4, strip, h, f], sums[5, strip, h, f] = area, area_y, area_z
    return sums
