"""A study's accidents one by one, as they are exported."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullgui.assessment.residual.batch import STATUSES
from hullgui.assessment.residual.study_result import StudyResult
from hullgui.damage.design_equations import CONDITIONS
from hullgui.runtime.arrays import Ints
from hullgui.runtime.progress import Progress

_ROWS_AT_ONCE = 10_000

Cell = float | bool | str | None


def sample_rows(result: StudyResult, progress: Progress | None = None) -> Iterator[tuple[Cell, ...]]:
    """The table for a CSV file: a heading, and a row for every sample."""
    yield tuple(sample_columns(result, result.worst))
    for start in range(0, len(result), _ROWS_AT_ONCE):
        if progress:
            progress.report(start / len(result))
        rows = np.arange(start, min(start + _ROWS_AT_ONCE, len(result)))
        yield from zip(*sample_columns(result, rows).values(), strict=True)


def sample_columns(result: StudyResult, rows: Ints) -> dict[str, list[Cell]]:
    """Some samples' sizes and outcomes, under keys that carry their units. What has no value is None."""
    some, strengths = result.accidents[rows], result.strengths
    pairs = {"loss_percent": result.loss_percent, "ultimate_MNm": strengths.ultimate_MNm}
    if result.damage_index is not None:
        pairs["damage_index"] = result.damage_index
    columns: dict[str, NDArray[Any]] = {
        "sample": rows + 1,
        **some.columns(),
        "length_ratio": some.length_ratio,
        "place_ratio": some.place_ratio,
        "area_lost_percent": 100 * strengths.area_lost[rows],
        "inner_hull_breached": np.full(len(rows), None) if result.breaches is None else result.breaches[rows],
        **{
            f"{name}_{key}": pair[rows, i] for key, pair in pairs.items() for i, name in enumerate(CONDITIONS)
        },
        "status": np.array([str(status) for status in STATUSES])[strengths.status[rows].max(axis=1)],
    }
    for key, column in columns.items():
        if column.dtype.kind == "f":
            columns[key] = np.where(np.isnan(column), np.array(None), column.round(6))
    return {key: column.tolist() for key, column in columns.items()}
