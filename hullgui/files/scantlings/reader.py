"""A section from a scantling table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

from hullgui.files.designations import kept, known_as
from hullgui.files.imported import Choices, Draft, Imported
from hullgui.files.scantlings.cells import blamed_on, check_scale, fields_of, put, value_of
from hullgui.files.scantlings.layout import COLUMNS, COORDINATES, FIELDS, SETTING_FIELDS, SETTINGS
from hullgui.files.scantlings.mapping import row_type
from hullgui.files.scantlings.stiffeners import (
    STIFFENER_COLUMNS,
    Outline,
    has_stiffeners,
    sized_profile,
    stiffener_row,
)
from hullgui.files.sheet import Sheet, column_letters
from hullgui.files.table_columns import (
    SourceTable,
    TableRow,
    check_columns,
    guess_table,
    is_total,
    match_heading,
)
from hullgui.files.units import conversion, converted
from hullgui.model.base import Frozen
from hullgui.model.checks.units import LARGEST_SECTION_M
from hullgui.model.materials import Material, UserCurve
from hullgui.model.project import Project
from hullgui.model.section import MAX_PLATES, HardCorner, LumpedCorner, Opening, Plate
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import capitalised

_STEEL_COLUMNS = ("yield", "youngs_modulus")
_ALSO_READ = {
    "plate": STIFFENER_COLUMNS + _STEEL_COLUMNS,
    "stiffeners": STIFFENER_COLUMNS + _STEEL_COLUMNS + ("name",),
    "lumped corner": _STEEL_COLUMNS,
    "material": ("material",),
    "profile": ("profile",),
}

Member = TypeVar("Member", bound=Frozen)


def read_scantlings(table: SourceTable, sheets: Sequence[Sheet], choices: Choices, name: str) -> Imported:
    """`table` holds the plates. Of the other `sheets`, those named after a type of row are read too."""
    needed = {key: replace(table.columns[key], required=True) for key in (*COORDINATES, "thickness")}
    check_columns(replace(table, columns={**table.columns, **needed}))
    reader = _ScantlingReader(Draft(choices, notes=list(table.sheet.notes)))
    reader.sort_rows(_in_units(table, reader.draft), "plate")
    for sheet in sheets:
        if sheet is table.sheet:
            continue
        if kind := row_type(sheet.name):
            other = guess_table([sheet], COLUMNS)
            check_columns(other)
            reader.sort_rows(_in_units(other, reader.draft), kind)
        else:
            reader.draft.skipped.append(f'Sheet "{sheet.name}"')
    return reader.section(name)


def _in_units(table: SourceTable, draft: Draft) -> SourceTable:
    """The table with a unit on each column of coordinates."""
    keys = [key for key in COORDINATES if key in table.sources]
    unit = draft.choices.units
    if unit is None:
        named = {table.sources[key].unit for key in keys} - {""}
        keys = [key for key in keys if not table.sources[key].unit]
        if not keys:
            return table
        unit = named.pop() if len(named) == 1 else "mm" if _largest(table, keys) > LARGEST_SECTION_M else "m"
        draft.note(f"Coordinates without a unit are taken to be in {unit}.")
    return replace(
        table, sources={**table.sources, **{k: replace(table.sources[k], unit=unit) for k in keys}}
    )


def _largest(table: SourceTable, keys: list[str]) -> float:
    largest = 0.0
    for record in table.records():
        for key in keys:
            try:
                largest = max(largest, abs(record.number(key)))
            except InputError:
                continue  # Reported when the row is read, if the row needs this cell.
    return largest


class _ScantlingReader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.rows: dict[str, list[TableRow]] = defaultdict(list)
        self.plate_above: dict[tuple[str, int], int] = {}
        self.curves: dict[str, UserCurve] = {}

    def sort_rows(self, table: SourceTable, usual: str) -> None:
        self.draft.skipped += _unread_columns(table)
        unused: dict[tuple[str, str], list[TableRow]] = defaultdict(list)
        above = -1
        for record in table.records():
            kind = self._type(record, usual)
            if kind is None:
                text = " ".join(str(cell) for cell in record.cells if cell != "")
                self.draft.skipped.append(f'{capitalised(record.place())}: "{text[:60]}"')
                continue
            if kind == "plate":
                above = len(self.rows[kind])
                if above >= MAX_PLATES:
                    raise record.error(None, f"a section may have at most {MAX_PLATES} plates")
            self.plate_above[table.sheet.name, record.index] = above
            self.rows[kind].append(record)
            read = {"type", *FIELDS[kind], *_ALSO_READ.get(kind, ())}
            for key in table.sources:
                if key not in read and record.has(key):
                    unused[key, kind].append(record)
        for (key, kind), (first, *others) in unused.items():
            more = f", and {len(others)} more below" if others else ""
            self.draft.skipped.append(f"{capitalised(first.place(key))}{more}: not used in a {kind} row")

    def _type(self, record: TableRow, usual: str) -> str | None:
        """None for a row that holds no member: a subheading, a remark or a total."""
        if kind := row_type(record.text("type")):
            return kind
        filled = [cell for cell in record.cells if cell != ""]
        has_place = any(record.has(key) and record.text(key)[-1].isdigit() for key in COORDINATES)
        if is_total(filled[0]) or (len(filled) == 1 and not has_place and not record.has("profile")):
            return None
        if record.has("type"):
            raise record.error(
                "type", f'must be one of {", ".join(FIELDS)}; not "{record.text("type")[:60]}"'
            )
        is_placed = any(record.has(key) for key in (*COORDINATES, "thickness"))
        return "stiffeners" if usual == "plate" and not is_placed and has_stiffeners(record) else usual

    def section(self, name: str) -> Imported:
        draft = self.draft
        self._settings()
        self._definitions()
        self._curves()
        if groups := [self._group(record) for record in self.rows["group"]]:
            draft.section.setdefault("corrosion", {})["groups"] = groups
        draft.section["hard_corners"] = [
            _member(HardCorner, r, "hard corner") for r in self.rows["hard corner"]
        ]
        draft.section["lumped_corners"] = [
            _member(LumpedCorner, record, "lumped corner", material=self._steel(record))
            for record in self.rows["lumped corner"]
        ]
        plates = [
            _member(Plate, record, "plate", material=self._steel(record), curve=self._curve(record))
            for record in self.rows["plate"]
        ]
        return draft.finished(self._fitted_out(plates) if plates else plates, name)

    def _settings(self) -> None:
        data: dict[str, Any] = {}
        seen = set()
        for record in self.rows["setting"]:
            key, _, unit = match_heading(record.text("name"), SETTINGS)
            if not key or key in seen:
                known = ", ".join(setting.heading for setting in SETTINGS)
                cause = "is given twice" if key else f"is no setting; it must be one of {known}"
                raise record.error("name", f'"{record.text("name")[:60]}" {cause}')
            seen.add(key)
            if record.has("value") or key == "name":
                value = _setting(record, key, unit)
                trial: dict[str, Any] = {"section": {"frame_spacing_mm": 1000.0}}
                put(trial, SETTING_FIELDS[key], value)
                with blamed_on(record, "value"):
                    Project.checked(trial)
                put(data, SETTING_FIELDS[key], value)
        self.draft.section |= data.pop("section", {})
        self.draft.project |= data

    def _definitions(self) -> None:
        library = self.draft.library
        for record in self.rows["material"]:
            _define(library.materials, record, "material", _steel_of(record))
        for record in self.rows["profile"]:
            _define(library.profiles, record, "profile", sized_profile(record))

    def _curves(self) -> None:
        by_name: dict[str, list[TableRow]] = defaultdict(list)
        for record in self.rows["curve"]:
            by_name[record.text("name")].append(record)
        for name, records in by_name.items():
            points = [(record.number("strain_ratio"), record.number("stress_ratio")) for record in records]
            with blamed_on(records[0], "name"):
                self.curves[name] = UserCurve.checked(points=points)
        self.draft.project["curves"] = self.curves

    def _group(self, record: TableRow) -> tuple[str, Any]:
        return record.text("name"), value_of(record, "corrosion")

    def _curve(self, record: TableRow) -> str | None:
        name = known_as(record.text("curve"), self.curves) if record.text("curve") else None
        if name is None and record.has("curve"):
            raise record.error("curve", f'no curve row is named "{record.text("curve")[:60]}"')
        return name

    def _steel(self, record: TableRow, key: str = "material", otherwise: str | None = None) -> str:
        library, name = self.draft.library, record.text(key)
        if key == "material" and record.has("yield"):
            steel = _steel_of(record)
            return kept(library.materials, name if record.has(key) else f"{steel.yield_MPa:g} MPa", steel)
        if not record.has(key) and name not in library.materials:
            name = self.draft.unnamed_steel() if otherwise is None else otherwise
        with blamed_on(record, key):
            name = library.steel(name)
        if key == "material" and record.has("youngs_modulus"):
            modulus = record.number("youngs_modulus")
            with blamed_on(record, "youngs_modulus"):
                return kept(
                    library.materials, name, library.materials[name].replace(youngs_modulus_MPa=modulus)
                )
        return name

    def _fitted_out(self, plates: list[Plate]) -> list[Plate]:
        """The plates with their stiffeners and openings."""
        outline = Outline([plate.line for plate in plates])
        named: dict[str, list[int]] = defaultdict(list)
        for index, plate in enumerate(plates):
            named[plate.name.casefold()].append(index)
        parts: dict[int, dict[str, list[Frozen]]] = defaultdict(lambda: defaultdict(list))
        inline = [(i, record, False) for i, record in enumerate(self.rows["plate"]) if has_stiffeners(record)]
        apart = [(self._owner(record, plates, named), record, True) for record in self.rows["stiffeners"]]
        for index, record, own in inline + apart:
            # In a plate's own row, the material and the curve are the plate's.
            plate = plates[index]
            key = "material" if own and not record.has("stiffener_material") else "stiffener_material"
            steel = self._steel(record, key, plate.material) if own or record.has(key) else plate.material
            names = {"material": steel, "curve": self._curve(record) if own else None}
            parts[index]["stiffeners"].append(stiffener_row(record, plate.line, outline, names, self.draft))
        for record in self.rows["opening"]:
            parts[self._owner(record, plates, named)]["openings"].append(_member(Opening, record, "opening"))
        return [plate.replace(**parts[i]) if i in parts else plate for i, plate in enumerate(plates)]

    def _owner(self, record: TableRow, plates: list[Plate], named: dict[str, list[int]]) -> int:
        """The plate that a row names, or else the one above it."""
        above = self.plate_above[record.table.sheet.name, record.index]
        key = "plate" if "plate" in record.table.sources else "name"
        name = record.text(key)
        if above >= 0 and (plates[above].name == name or not record.has(key)):
            return above
        matches = named.get(name.casefold(), []) if name else []
        if len(matches) == 1:
            return matches[0]
        if not name:
            raise record.error("plate", "name the plate, or put this row under its plate's row")
        raise record.error(key, f'{"several plates are" if matches else "no plate is"} named "{name[:60]}"')


def _unread_columns(table: SourceTable) -> list[str]:
    named = {index for index, heading in enumerate(table.headings) if heading}
    rows = table.sheet.rows[table.heading_row + 1 :]
    filled = {index for row in rows for index, cell in enumerate(row) if cell != ""}
    bare = sorted(filled - named - {source.index for source in table.sources.values()})
    return [f'Column "{heading}": not used' for heading in table.ignored] + [
        f"Column {column_letters(index)}: it has no heading" for index in bare
    ]


def _member(model: type[Member], record: TableRow, kind: str, **resolved: Any) -> Member:
    data = fields_of(record, kind, ("plate",)) | resolved
    with blamed_on(record, FIELDS[kind]):
        return model.checked(data)


def _steel_of(record: TableRow) -> Material:
    data = fields_of(record, "material", ("name",))
    with blamed_on(record, FIELDS["material"]):
        return Material.checked(data)


def _define(entries: dict[str, Any], record: TableRow, kind: str, entry: Frozen) -> None:
    name = record.text("name") or record.text(kind)
    if entries.setdefault(name, entry) != entry:
        raise record.error("name", f'the {kind} "{name[:60]}" is defined twice, with different values')


def _setting(record: TableRow, key: str, unit: str) -> Any:
    wanted = next(setting.unit for setting in SETTINGS if setting.key == key)
    if not wanted:
        return value_of(record, "value", key)
    factor = conversion(unit or wanted, wanted)
    if factor is None:
        raise record.error("name", f'the unit "{unit}" cannot be converted to {wanted}')
    value = converted(record.number("value", unit or wanted), factor)
    if not unit:
        check_scale(record, "value", key, value)
    return value
