"""Array types, and interpolation between rows."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]


def interpolate_rows(wanted: Floats, known: Floats, rows: Floats) -> Floats:
    """`np.interp` for values with further axes: `rows` has one entry for each of the rising `known`."""
    place = np.interp(wanted, known, np.arange(len(known)))
    before = np.minimum(place.astype(np.int64), len(known) - 2)
    share = (place - before).reshape(-1, *[1] * (rows.ndim - 1))
    return np.asarray(rows[before] * (1 - share) + rows[before + 1] * share)
