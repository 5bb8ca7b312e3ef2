"""A section from a scantling table."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any, TypeVar

from hullgui.files.designations import kept, known_as
from hullgui.files.imported import Choices, Draft, Imported
from hullgui.files.scantlings.callouts import plate_callout
from hullgui.files.scantlings.cells import blamed_on, check_scale, fields_of, put, value_of
from hullgui.files.scantlings.layout import FIELDS, SETTING_FIELDS, SETTINGS
from hullgui.files.scantlings.placing import Outline, Placing, placed_alone, placed_rows
from hullgui.files.scantlings.sorting import SortedRows
from hullgui.files.scantlings.stiffeners import (
    called_out,
    has_stiffeners,
    profile_name,
    side_of,
    sized_profile,
)
from hullgui.files.tables.headings import match_heading
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.files.units import conversion, converted
from hullgui.model.base import Frozen
from hullgui.model.materials import Material, UserCurve
from hullgui.model.project import Project
from hullgui.model.section import HardCorner, LumpedCorner, Opening, Plate, StiffenerRow
from hullgui.model.spaces import CellUse

Member = TypeVar("Member", bound=Frozen)
_ALUMINIUM = re.compile(
    r"\b(?:al|alu|alumini?um|almg\S*)\b|(?<!\d)(?:5083|5086|5383|5754|6061|6082)(?!\d)", re.I
)
_LEAST_YIELD_MPA = 100


def read_scantlings(table: SourceTable, sheets: Sequence[Sheet], choices: Choices, name: str) -> Imported:
    """`table` holds the plates. Of the other `sheets`, those named after a type of row are read too."""
    draft = Draft(choices)
    return _ScantlingReader(draft, SortedRows(table, sheets, draft)).section(name)


class _ScantlingReader:
    def __init__(self, draft: Draft, rows: SortedRows) -> None:
        self.draft = draft
        self.rows, self.plate_above = rows.of_type, rows.plate_above
        self.curves: dict[str, UserCurve] = {}

    @property
    def is_export(self) -> bool:
        """An export states whether it is mirrored. It must read back unchanged, with any faults it has."""
        return "mirror" in self.draft.section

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
        draft.section["spaces"] = [_member(CellUse, record, "cell use") for record in self.rows["cell use"]]
        plates = [
            _member(Plate, record, "plate", material=self._plate_steel(record), curve=self._curve(record))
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
            _define(library.profiles, record, "profile", sized_profile(record, self.draft, self.is_export))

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
            if _ALUMINIUM.search(name) and not record.has("youngs_modulus"):
                cause = 'looks like aluminium; give its modulus in a column "E (MPa)"'
                raise record.error(key, cause)
            if steel.yield_MPa < _LEAST_YIELD_MPA and not record.unit("yield"):
                self.draft.doubt(f"A yield stress of {steel.yield_MPa:g} is read in MPa. Check its unit.")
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

    def _plate_steel(self, record: TableRow) -> str:
        steel = plate_callout(record).steel
        return self._steel_in_cell(record, steel, "material") if steel else self._steel(record)

    def _steel_in_cell(self, record: TableRow, steel: str, key: str) -> str:
        """A steel that is written after a size. The column `key` may name it too, but no other."""
        library = self.draft.library
        name = library.steel(steel)
        if record.has(key) and library.materials[self._steel(record, key)] != library.materials[name]:
            raise record.error(key, f'differs from the steel "{steel}" that is written after the size')
        return name

    def _fitted_out(self, typed: list[Plate]) -> list[Plate]:
        """The plates with their stiffeners and openings, and without small overlaps."""
        # Before the stiffeners are placed, so that a row can run on across a lapped seam.
        plates = typed if self.is_export else self.draft.butted(typed)
        shifts = [1000 * math.dist(old.start_m, new.start_m) for old, new in zip(typed, plates, strict=True)]
        named: dict[str, list[int]] = defaultdict(list)
        for index, plate in enumerate(plates):
            named[plate.name.casefold()].append(index)
        inline = [(i, record, False) for i, record in enumerate(self.rows["plate"]) if has_stiffeners(record)]
        apart = [(self._owner(record, plates, named), record, True) for record in self.rows["stiffeners"]]
        parts: dict[int, dict[str, list[Frozen]]] = defaultdict(lambda: defaultdict(list))
        for index, row in self._stiffeners(inline + apart, plates, shifts):
            parts[index]["stiffeners"].append(row)
        for record in self.rows["opening"]:
            index = self._owner(record, plates, named)
            opening = _member(Opening, record, "opening")
            with blamed_on(record, FIELDS["opening"]):
                ends = {key: max(0.0, value - shifts[index]) for key, value in opening}
                parts[index]["openings"].append(opening.replace(**ends))
        return [plate.replace(**parts[i]) if i in parts else plate for i, plate in enumerate(plates)]

    def _stiffeners(
        self, rows: list[tuple[int, TableRow, bool]], plates: list[Plate], shifts_mm: list[float]
    ) -> list[tuple[int, StiffenerRow]]:
        """`rows` holds each one's plate, its cells, and whether they are a row of its own in the table."""
        outline = Outline([plate.line for plate in plates])
        fields = [self._stiffener_fields(record, plates[index], own, outline) for index, record, own in rows]
        given = [Placing(*(data.get(key) for key in Placing._fields)) for data in fields]
        for at, (index, _, _) in enumerate(rows):
            if (first := given[at].first_mm) is not None and first >= shifts_mm[index]:
                given[at] = given[at]._replace(first_mm=first - shifts_mm[index])
        if not all(placing.is_complete for placing in given):
            self.draft.note(
                "Stiffeners without a first position, spacing or count are spread evenly over their plate."
            )
        counts = Counter(index for index, _, _ in rows)
        lone = {
            index: placing for (index, _, _), placing in zip(rows, given, strict=True) if counts[index] == 1
        }
        placed, runs_on = placed_rows(outline, lone, self.draft.choices.mirror)
        if runs_on:
            self.draft.note("Stiffeners at one spacing run on across the seams between strakes.")
        made = []
        for (index, record, _), data, placing in zip(rows, fields, given, strict=True):
            complete = placed[index] if index in placed else placed_alone(outline, index, placing)
            with blamed_on(record, FIELDS["stiffeners"]):
                row = StiffenerRow.checked(
                    data | {k: v for k, v in complete._asdict().items() if v is not None}
                )
            last_mm = row.first_mm + (row.count - 1) * row.spacing_mm
            at_end = min(row.first_mm, abs(1000 * plates[index].line.length - last_mm)) < 1
            if runs_on and row.count and at_end and placing.first_mm is None:
                self.draft.doubt(
                    f"At an even spacing, a stiffener of {record.place()} falls on a seam, and is kept. "
                    "Give the row a count if there is none there."
                )
            if row.count or placing.count == 0:
                made.append((index, row))
        return made

    def _stiffener_fields(
        self, record: TableRow, plate: Plate, own: bool, outline: Outline
    ) -> dict[str, Any]:
        # In a plate's own row, the material and the curve are the plate's.
        key = "material" if own and not record.has("stiffener_material") else "stiffener_material"
        steel = self._steel(record, key, plate.material) if own or record.has(key) else plate.material
        data, callout = fields_of(record, "stiffeners", ("plate",)), called_out(record, self.draft)
        if callout.steel:
            steel = self._steel_in_cell(record, callout.steel, key)
        if callout.spacing_mm and data.setdefault("spacing_mm", callout.spacing_mm) != callout.spacing_mm:
            raise record.error(
                "spacing", f"differs from the {callout.spacing_mm:g} mm written after the profile"
            )
        if data.keys().isdisjoint(Placing._fields):
            self.draft.doubt(
                f"The stiffeners in {record.place()} have no spacing or count, so only one is placed."
            )
        return data | {
            "material": steel,
            "curve": self._curve(record) if own else None,
            "profile": profile_name(record, self.draft),
            "side": side_of(record, data.get("side"), plate.line, outline.middle, self.draft),
        }

    def _owner(self, record: TableRow, plates: list[Plate], named: dict[str, list[int]]) -> int:
        """The plate that a row names, or else the one above it."""
        above = self.plate_above(record)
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
