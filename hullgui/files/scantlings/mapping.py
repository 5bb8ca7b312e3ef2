"""Which sheet, heading and columns of a file hold the section."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from hullgui.files.designations import profile_kind, profile_named, steel_named
from hullgui.files.scantlings.layout import COLUMNS, DRAWING_AXES, FIELDS
from hullgui.files.tables.columns import guess_table, table_at
from hullgui.files.tables.headings import match_heading, plain_name, words
from hullgui.files.tables.rows import is_ditto, number_count
from hullgui.files.tables.sheet import Sheet, cell_text
from hullgui.files.tables.source import Source, SourceTable
from hullgui.runtime.errors import InputError

_ROW_TYPES = {plain_name(kind).removesuffix("s"): kind for kind in FIELDS} | {
    "steel": "material",
    "strake": "plate",
    "longitudinal": "stiffeners",
    "particular": "setting",
}


def row_type(word: str) -> str | None:
    """The type of row that a cell or a sheet's name means, in the singular or the plural."""
    return _ROW_TYPES.get(plain_name(word).removesuffix("s"))


def proposed_table(sheets: Sequence[Sheet], heading_row: int | None = None) -> SourceTable:
    """The table of plates, with the columns whose headings are understood."""
    likely = [sheet for sheet in sheets if row_type(sheet.name) in (None, "plate")] or sheets
    table = guess_table(likely, COLUMNS + DRAWING_AXES)
    if heading_row is not None:
        table = table_at(table.sheet, heading_row, COLUMNS + DRAWING_AXES)
    sources = dict(table.sources)
    if {"x1", "x2", "y1", "y2"} <= sources.keys() and not {"z1", "z2"} & sources.keys():
        for axis, drawn in (("z1", "y1"), ("z2", "y2"), ("y1", "x1"), ("y2", "x2")):
            sources[axis] = replace(sources[drawn], chosen=True)
    sources = {key: source for key, source in sources.items() if key not in ("x1", "x2")}
    table = replace(table, columns={column.key: column for column in COLUMNS}, sources=sources)
    table = _with_gross_thickness(by_content(table))
    if "type" not in table.sources and "name" not in table.sources and "plate" in table.sources:
        table = _renamed(table, "plate", "name")
    return replace(table, answers={"hidden_rows": "skip"})


def by_content(table: SourceTable) -> SourceTable:
    """The table with `type` and `kind` as what their cells hold: row types, kinds of profile, or profiles."""
    if source := table.sources.get("type"):
        texts = _texts(table, source.index)
        if any(map(profile_kind, texts)) or any(map(_is_profile, texts)):
            table = _renamed(table, "type", "kind")
        elif not any(map(row_type, texts)):
            table = _renamed(table, "type", None)  # A column of the user's own, such as deck, side, bottom.
    source = table.sources.get("kind")
    if source and "profile" not in table.sources and any(map(_is_profile, _texts(table, source.index))):
        table = _renamed(table, "kind", "profile")
    return table


def is_net(table: SourceTable) -> bool:
    """Whether the plates' thickness is headed as net of corrosion."""
    return "net" in words(table.heading_of("thickness"))


def likeness(table: SourceTable, index: int) -> str:
    """What a column holds, to judge by its cells."""
    texts = _texts(table, index)

    def mostly(test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(text)) for text in texts) > len(texts)

    if "radius" in words(table.heading(index)):
        return "arc"  # Without it, a bilge would be read as its chord.
    if mostly(_is_profile):
        return "profile"
    if mostly(lambda text: not number_count([text]) and steel_named(text)):
        return (
            "stiffener_material" if "material" in table.sources and "profile" in table.sources else "material"
        )
    if mostly(profile_kind) and "web_height" in table.sources:
        return "kind"
    is_unplaced = "profile" in table.sources and table.sources.keys().isdisjoint(
        {"spacing", "count", "first"}
    )
    return "spacing" if is_unplaced and mostly(lambda text: number_count([text])) else ""


def _with_gross_thickness(table: SourceTable) -> SourceTable:
    """Of a gross and a net thickness the gross one is read. From a net one, no corrosion is taken again."""
    matches = {index: match_heading(heading, COLUMNS) for index, heading in enumerate(table.headings[:500])}
    thicknesses = [index for index, match in matches.items() if match.key == "thickness"]
    lesser = [index for index in thicknesses if {"net", "required"} & set(words(table.heading(index)))]
    built = [index for index in thicknesses if index not in lesser]
    if built and lesser:
        sources = {**table.sources, "thickness": Source(built[0], matches[built[0]].unit)}
        return replace(table, sources=sources, left_out=dict.fromkeys(lesser, "the gross thickness is read"))
    if is_net(table) and "corrosion" in table.sources:
        left_out = {table.sources["corrosion"].index: "the thickness is net already"}
        return replace(_renamed(table, "corrosion", None), left_out=left_out)
    return table


def _renamed(table: SourceTable, old: str, new: str | None) -> SourceTable:
    sources = dict(table.sources)
    source = sources.pop(old)
    if new:
        sources.setdefault(new, source)
    return replace(table, sources=sources)


def _texts(table: SourceTable, index: int) -> list[str]:
    return list({cell_text(cell) for cell in table.cells_under(index) if not is_ditto(cell)})


def _is_profile(text: str) -> bool:
    try:
        return profile_named(text) is not None
    except InputError:
        return True  # A designation, though of impossible sizes.
