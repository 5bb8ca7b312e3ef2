"""A section as the rows of a scantling table."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from hullgui.files.scantlings.layout import COLUMNS, FIELDS, SETTING_FIELDS, SETTINGS, Path
from hullgui.files.tables.sheet import cell_text
from hullgui.files.tables.writer import Value
from hullgui.model.project import Project

_ZERO_IS_BLANK = ("arc", "flange_width", "flange_thickness")


def scantling_rows(project: Project) -> list[list[Value]]:
    """The heading and one row for each thing, in the columns that this section needs."""
    records = [_record(kind, data) for kind, data in _things(project)]
    used = {key for record in records for key in record}
    columns = [column for column in COLUMNS if column.key in used]
    heading: list[Value] = [column.heading for column in columns]
    return [heading, *([record.get(column.key) for column in columns] for record in records)]


def _things(project: Project) -> Iterator[tuple[str, Any]]:
    section = project.structure.section
    for setting in SETTINGS:
        if (value := _at(project, SETTING_FIELDS[setting.key])) is not None:
            yield "setting", {"name": setting.heading, "value": value}
    for name, material in project.materials.items():
        yield "material", dict(material, name=name)
    for name, profile in project.profiles.items():
        sizes = {f"web_{key}": size for key, size in profile} if profile.kind == "bulb" else {}
        yield "profile", dict(profile, name=name) | sizes
    for plate in section.plates:
        yield "plate", plate
        yield from (("stiffeners", dict(row, plate=plate.name)) for row in plate.stiffeners)
        yield from (("opening", dict(opening, plate=plate.name)) for opening in plate.openings)
    yield from (("hard corner", corner) for corner in section.hard_corners)
    yield from (("lumped corner", lump) for lump in section.lumped_corners)
    yield from (("cell use", entry) for entry in section.spaces)
    for name, allowance in section.corrosion.groups if section.corrosion else ():
        yield "group", {"name": name, "corrosion": allowance}
    for name, curve in project.curves.items():
        for strain, stress in curve.points:
            yield "curve", {"name": name, "strain_ratio": strain, "stress_ratio": stress}


def _record(kind: str, data: Any) -> dict[str, Value]:
    record: dict[str, Value] = {"type": kind}
    for key, path in FIELDS[kind].items():
        value = _at(data, path)
        if key == "corrosion" and value is not None:
            value = value.amount if value.unit == "mm" else f"{cell_text(value.amount)} %"
        if value not in (None, "") and not (key in _ZERO_IS_BLANK and value == 0):
            record[key] = value
    return record


def _at(data: Any, path: Path) -> Any:
    for step in path:
        if data is not None:
            data = data[step] if isinstance(step, int) else dict(data).get(step)
    return data
