"""A section to and from other programs: scantling tables and DXF drawings, told apart by the file's name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from hullgui.files.designations import known_as
from hullgui.files.dxf.drawing import DxfDrawing, read_drawing
from hullgui.files.dxf.layers import DxfLayer
from hullgui.files.dxf.reader import GAP_TOLERANCE_MM, DrawingChoices, build_section
from hullgui.files.dxf.writer import dxf_bytes
from hullgui.files.imported import Choices, Imported
from hullgui.files.safe_io import read_bytes, write_atomically
from hullgui.files.scantlings.writer import scantling_rows
from hullgui.files.ship.reader import proposed_section, read_section_or_ship
from hullgui.files.ship.writer import ship_sheets
from hullgui.files.tables.mapping import TableOptions, chosen_table
from hullgui.files.tables.reader import read_sheets
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.writer import write_table, write_workbook
from hullgui.model.problems import find_problems
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError, naming_file

EVERY_LAYER = ""
"""As a key of `thickness_mm`: each layer that gives no thickness itself."""


def is_drawing(path: str | PathLike[str]) -> bool:
    return Path(path).suffix.lower() in (".dxf", ".dwg")


def import_section(path: str | PathLike[str], choices: Choices | None = None) -> Imported:
    """A new project from a CSV, XLSX, XLS, ODS or DXF file, with what was assumed and what was skipped."""
    return import_drawing(path, choices) if is_drawing(path) else import_table(path, choices)


def import_table(
    path: str | PathLike[str],
    choices: Choices | None = None,
    *,
    columns: Mapping[str, str] | None = None,
    skip_columns: Sequence[str] = (),
    answers: Mapping[str, object] | None = None,
    sheet: str | None = None,
    heading_row: int | None = None,
    encoding: str | None = None,
) -> Imported:
    """`columns` takes HullGUI's column names to the file's headings or letters. `heading_row` 0 is none."""
    with naming_file(path):
        sheets = load_sheets(path, encoding)
        options = TableOptions(columns or {}, skip_columns, sheet, heading_row, answers or {})
        table = chosen_table(sheets, proposed_section, options)
        return read_section_or_ship(table, sheets, choices or Choices(), Path(path).stem)


def import_drawing(
    path: str | PathLike[str],
    choices: Choices | None = None,
    *,
    layers: Sequence[str] | None = None,
    thickness_mm: Mapping[str, float] | None = None,
    steels: Mapping[str, str] | None = None,
    stiffeners: Mapping[str, str] | None = None,
    gap_tolerance_mm: float | None = None,
    origin: tuple[float | None, float | None] | None = None,
    scale: float | None = None,
) -> Imported:
    """The mappings go by layer. An empty profile in `stiffeners` takes their shape from the drawing."""
    with naming_file(path):
        drawing = load_drawing(path)
        chosen = _chosen(drawing.layers, layers)
        for name, value in (thickness_mm or {}).items():
            blank = [layer for layer in chosen if chosen[layer].thickness_mm is None]
            for layer in blank if name == EVERY_LAYER else [_named("layer", name, chosen)]:
                is_woken = name != EVERY_LAYER and layers is None and chosen[layer].role == "skip"
                chosen[layer] = replace(
                    chosen[layer], thickness_mm=value, role="plates" if is_woken else chosen[layer].role
                )
        for name, steel in (steels or {}).items():
            layer = _named("layer", name, chosen)
            chosen[layer] = replace(chosen[layer], steel=steel)
        for name, profile in (stiffeners or {}).items():
            layer = _named("layer", name, chosen)
            chosen[layer] = replace(chosen[layer], role="stiffeners", profile=profile or None)
        tolerance_mm = GAP_TOLERANCE_MM if gap_tolerance_mm is None else gap_tolerance_mm
        how = DrawingChoices(chosen, tolerance_mm, origin or (None, None), scale)
        return build_section(drawing, how, choices or Choices(), Path(path).stem)


def load_sheets(path: str | PathLike[str], encoding: str | None = None) -> list[Sheet]:
    if Path(path).suffix.lower() == ".hull":
        raise InputError("is a project already; open it, or import a table or a DXF drawing", file=path)
    return read_sheets(path, encoding)


def load_drawing(path: str | PathLike[str]) -> DxfDrawing:
    with naming_file(path):
        return read_drawing(read_bytes(Path(path)))


def export_section(project: Project, path: str | PathLike[str]) -> None:
    """The section with its steels, profiles, curves and the ship's particulars, as the extension says."""
    suffix = Path(path).suffix.lower()
    if suffix not in (".csv", ".xlsx", ".dxf"):
        raise InputError("the name must end in .csv, .xlsx or .dxf", file=path)
    if not project.structure.section.plates:
        raise InputError("has no plates to export", "section")
    if suffix == ".dxf":
        write_atomically(Path(path), dxf_bytes(project))
    else:
        write_table(path, scantling_rows(project), "Section")


def export_ship(project: Project, path: str | PathLike[str]) -> None:
    """A workbook of her sections, particulars, offsets, compartments, weights and loading conditions."""
    if not project.has_plates:
        raise InputError("has no plates to export", "section")
    write_workbook(path, ship_sheets(project))


def faults(imported: Imported) -> list[str]:
    """What the section's own checks find, to be mended in the editor."""
    return [str(problem) for problem in find_problems(imported.project.structure)]


def _chosen(proposed: dict[str, DxfLayer], names: Iterable[str] | None) -> dict[str, DxfLayer]:
    if names is None:
        return dict(proposed)
    wanted = {_named("layer", name, proposed) for name in names}
    return {
        name: replace(
            layer, role="skip" if name not in wanted else "plates" if layer.role == "skip" else layer.role
        )
        for name, layer in proposed.items()
    }


def _named(what: str, name: str, entries: Mapping[str, object]) -> str:
    known = known_as(name, dict(entries))
    if known is None:
        choices = ", ".join(f'"{entry}"' for entry in list(entries)[:30] if entry)
        raise InputError(f'has no {what} "{name}" with anything on it; it has {choices or "none"}')
    return known
