"""The steel that labels must keep clear of, in the sheet's pixels or points."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from hullgui.model.figure import SectionFigure, Strokes
from hullgui.presentation.labels.spots import STEEL_REACH, LabelSheet, corners_of
from hullgui.runtime.arrays import Bools, Floats, Ints

SEAM_REACH = 0.35
"""Of a seam's tick from the plating, in lines of text."""
_CELL = 0.25


class DrawnSteel:
    """The section as it is drawn on one sheet."""

    def __init__(self, figure: SectionFigure, ticks: Floats, sheet: LabelSheet) -> None:
        plating = sheet.place(figure.plating.ends.reshape(-1, 2, 2))
        self.plating = shapely.STRtree(np.asarray(shapely.linestrings(plating)))
        self.outlines = shapely.STRtree(_steel_outlines(figure, ticks, sheet))
        self._corner, self._cell = np.array(sheet.frame[:2]), _CELL * sheet.line_height
        self._counts = self._count(
            np.concatenate([plating, sheet.place(figure.profiles.ends.reshape(-1, 2, 2))]), sheet
        )

    def surely_under(self, corners: Floats) -> Bools:
        """A quick test for level or upright boxes within the frame. One that passes may still touch steel."""
        most = np.array(self._counts.shape) - 1
        low = np.ceil((corners.min(axis=1) - self._corner) / self._cell).astype(int).clip(0, most)
        high = np.floor((corners.max(axis=1) - self._corner) / self._cell).astype(int).clip(low, most)
        (x0, y0), (x1, y1), counts = low.T, high.T, self._counts
        return np.asarray(counts[x1, y1] - counts[x0, y1] - counts[x1, y0] + counts[x0, y0] > 0)

    def _count(self, lines: Floats, sheet: LabelSheet) -> Ints:
        """For each corner of a grid, how many points of steel lie to its upper left."""
        shape = np.maximum((sheet.frame[2:] - self._corner) // self._cell, 0).astype(int) + 2
        counts = np.zeros(shape, dtype=np.int64)
        if shape.min() <= 2:  # The frame has no room at all.
            return counts
        near = shapely.clip_by_rect(shapely.linestrings(lines), *sheet.frame)
        points = shapely.get_coordinates(shapely.segmentize(near, self._cell))
        cells = ((points - self._corner) // self._cell).astype(int).clip(0, shape - 2) + 1
        counts[cells[:, 0], cells[:, 1]] = 1
        return counts.cumsum(axis=0).cumsum(axis=1)


def polygons_of(corners: Floats) -> NDArray[np.object_]:
    """A shape for each row of corners."""
    return np.asarray(shapely.polygons(corners))


def hits(tree: shapely.STRtree, shapes: Any) -> Ints:
    """How many of the tree's shapes each of these touches."""
    return np.bincount(tree.query(shapes, "intersects")[0], minlength=len(shapes))


def _steel_outlines(figure: SectionFigure, ticks: Floats, sheet: LabelSheet) -> list[shapely.Geometry]:
    """All that is drawn of the section, as wide as it is drawn."""
    least = 2 * STEEL_REACH * sheet.line_height
    marks = [
        _stroke_corners(figure.plating, sheet, least),
        _stroke_corners(figure.profiles, sheet, least),
        corners_of(
            ticks.mean(axis=1), _unit(ticks[:, 1] - ticks[:, 0]), 2 * SEAM_REACH * sheet.line_height, 1
        ),
    ]
    outlines = list(polygons_of(np.concatenate(marks)))
    if figure.bulbs:
        outlines += list(polygons_of(sheet.place(np.array(list(figure.bulbs.values())))))
    for centre, radius in figure.lumps:
        outlines.append(shapely.Point(sheet.place(np.array(centre))).buffer(max(radius * sheet.scale, least)))
    return outlines


def _stroke_corners(strokes: Strokes, sheet: LabelSheet, least: float) -> Floats:
    ends = sheet.place(strokes.ends.reshape(-1, 2, 2))
    span = ends[:, 1] - ends[:, 0]
    widths = np.maximum(strokes.thickness * sheet.scale, least)
    return corners_of(ends.mean(axis=1), _unit(span), np.hypot(*span.T) + least / 2, widths)


def _unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.maximum(np.hypot(*vectors.T), 1e-30)[:, None])
