"""Describes the panel behind each element's curve, from the plating that the element was given."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from hullgui.model.layout import Strake
from hullgui.model.materials import Material, UserCurve
from hullgui.model.section import Imperfections
from hullgui.strength.elements.facets import shell_width
from hullgui.strength.elements.panels import Outstand, Panel, TakenEdge
from hullgui.strength.elements.runs import NO_LENGTH_M, Run, RunPiece, StiffenerPosition
from hullgui.strength.elements.supports import ElementSpan, Side, frame_spacing, mean_frame_spacing
from hullgui.strength.elements.weak_stiffeners import euler_ratio


class MeanPlating(NamedTuple):
    """Plating averaged over its seams."""

    thickness_mm: float
    yield_stress: float
    modulus: float
    main: Strake


@lru_cache(maxsize=1024)
def _rounded(value: float) -> float:
    """Panels that differ only by rounding in the coordinates share one curve."""
    return float(f"{value:.5g}")


def _spacing(sides: list[Side]) -> float:
    """The spacing of a stiffener beside a free edge, in mm, from its other side; 0 for any other."""
    if not any(side.freedom for side in sides):
        return 0.0
    weights = [1 + 1e-9 - side.freedom for side in sides]
    return 2000 * sum(w * side.taken for w, side in zip(weights, sides, strict=True)) / sum(weights)


def _shell_width(run: Run, share: ElementSpan, thickness_mm: float) -> float:
    """From the turn across a stiffener's plating, in mm; 0 if that is flat or lies to one side only."""
    position = share.mounts[0].position
    if run.is_ring and position < share.low:
        position += run.length
    back, ahead = position - share.low, share.high - position
    if min(back, ahead) <= NO_LENGTH_M or (turn := run.turn_around(position, back, ahead)) < 1e-6:
        return 0.0
    return _rounded(shell_width(1000 * (back + ahead) / 2 / turn, thickness_mm))


class PanelMaker:
    """Makes the panel of each element, from a section's steels, curves and frame spacing."""

    def __init__(
        self,
        materials: Iterable[tuple[str, Material]],
        curves: Iterable[tuple[str, UserCurve]],
        frame_spacing_mm: float,
        imperfections: Imperfections | None,
    ) -> None:
        self.materials = dict(materials)
        self.material_index = {name: index for index, name in enumerate(self.materials)}
        self.frame_spacing_mm = frame_spacing_mm
        self._curves = dict(curves)
        self._default_imperfections = imperfections or Imperfections()

    def mean(self, pieces: list[RunPiece]) -> MeanPlating:
        """Average some plating: its thickness by length, and its steel by area."""
        length = area = force = stiffness = 0.0
        for piece in pieces:
            steel, piece_area = self.materials[piece.strake.plate.material], piece.area
            length += piece.length
            area += piece_area
            force += piece_area * steel.yield_MPa
            stiffness += piece_area * steel.youngs_modulus_MPa
        main = max(pieces, key=lambda piece: piece.length).strake
        return MeanPlating(1000 * area / length, force / area, stiffness / area, main)

    def _imperfections(self, strake: Strake) -> Imperfections:
        return strake.plate.imperfections or self._default_imperfections

    def _span(self, strake: Strake) -> float:
        span = frame_spacing(strake, self.frame_spacing_mm)
        # The frames of a transversely framed plate do not hold a longitudinal; the web frames do.
        return max(span, self.frame_spacing_mm) if strake.plate.framing == "transverse" else span

    def euler_ratio(self, mount: StiffenerPosition) -> float:
        """A stiffener's Euler stress between frames, over the yield stress of its plating."""
        strake, steel = mount.strake, self.materials[mount.strake.plate.material]
        return euler_ratio(mount.stiffener.scantling, strake.thickness_mm, self._span(strake), steel)

    def stiffener(self, run: Run, share: ElementSpan, mount: StiffenerPosition) -> Panel:
        """The panel of a stiffener with its share of the plating."""
        pieces = run.between(share.low, share.high)
        row, bar, plate = mount.stiffener.row, mount.stiffener.scantling, mount.strake.plate
        mean = self.mean(pieces or [RunPiece(mount.strake, 0.0, 1.0)])
        width = 1000 * sum(piece.length for piece in pieces)
        steel, plate_area = self.materials[row.material], width * mean.thickness_mm
        modulus = (mean.modulus * plate_area + steel.youngs_modulus_MPa * bar.area) / (plate_area + bar.area)
        curve = row.curve or plate.curve
        outstands = tuple(
            Outstand(_rounded(1000 * side.panel_width), _rounded(1000 * side.taken * side.freedom))
            for side in sorted(share.sides)
            if side.freedom and side.taken
        )
        return Panel(
            "stiffener",
            plate_yield=_rounded(mean.yield_stress),
            modulus=_rounded(modulus),
            thickness=_rounded(mean.thickness_mm),
            width=_rounded(width),
            span=self._span(mount.strake),
            profile=bar,
            profile_yield=steel.yield_MPa,
            imperfections=self._imperfections(mount.strake),
            outstands=outstands,
            spacing=_rounded(_spacing(share.sides)),
            shell_width=_shell_width(run, share, mean.thickness_mm),
            bare=share.bare,
            hardness=round(share.hardness, 3),
            user_curve=self._curves[curve] if curve else None,
        )

    def plate(self, run: Run, share: ElementSpan) -> Panel:
        """The whole unstiffened panel that a share of the plating lies in."""
        facet = share.facet
        assert facet is not None
        pieces, width = run.between(*facet.panel), 1000 * facet.width
        mean = self.mean(pieces)
        curve = mean.main.plate.curve
        return Panel(
            "plate",
            plate_yield=_rounded(mean.yield_stress),
            modulus=_rounded(mean.modulus),
            thickness=_rounded(mean.thickness_mm),
            width=_rounded(width),
            span=_rounded(mean_frame_spacing(pieces, self.frame_spacing_mm)),
            imperfections=self._imperfections(mean.main),
            free_edges=_rounded(share.free_edges),
            is_curved=facet.chords > 1 and min(facet.reaches) < 1,
            taken_edges=tuple(sorted(TakenEdge._make(map(_rounded, each)) for each in share.taken_edges)),
            user_curve=self._curves[curve] if curve else None,
        )

    def corner(self, run: Run, share: ElementSpan, mean: MeanPlating) -> Panel:
        """The panel of a hard corner, with the neighbour that it follows under the imperfect curves.

        The curve of an unstiffened panel is a mean that includes its edges, so a corner there follows it.
        """
        imperfections, neighbour, hardness = self._imperfections(mean.main), None, 0.0
        if imperfections.hard_corners != "material":
            if beside := share.neighbour:
                neighbour = self.stiffener(run, beside, beside.mounts[0])
            else:
                neighbour = self.plate(run, share)
        elif round(share.hardness, 3) < 1 and (plate := self.plate(run, share)).user_curve is None:
            neighbour, hardness = plate, round(share.hardness, 3)
        steel = (_rounded(mean.yield_stress), _rounded(mean.modulus))
        return Panel("corner", *steel, imperfections=imperfections, neighbour=neighbour, hardness=hardness)

    def bare_corner(self, material: str) -> Panel:
        """The panel of steel that only yields, such as a lumped corner."""
        steel = self.materials[material]
        return Panel("corner", steel.yield_MPa, steel.youngs_modulus_MPa)
