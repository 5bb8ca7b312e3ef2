"""Makes and changes compartments. Whatever names one follows it when it is renamed or deleted."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence, Set
from typing import Any

import shapely

from hullgui.assessment.ship.compartments import cells_at
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.stretches import sections_along
from hullgui.editing.paths import with_values
from hullgui.loads.hydrostatics.cells import SectionCells, cells_of
from hullgui.model.geometry import Vector
from hullgui.model.loading import WATERS_T_M3, Compartment, entry_error
from hullgui.model.names import free_name, unused_name
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError

Range = tuple[float, float]


def with_compartments_edited(project: Project, rooms: Sequence[Compartment]) -> Project:
    """The project after rows of her table were changed and added, or else removed."""
    old = loads_of(project).compartments
    names = [room.name for room in rooms]
    for index, room in enumerate(rooms):
        is_new_name = len(rooms) >= len(old) and (index >= len(old) or old[index].name != room.name)
        if is_new_name and (not room.name.strip() or names.count(room.name) > 1):
            raise entry_error("compartments", index, "", "each needs a name of its own")
    if len(rooms) < len(old):
        return with_compartments_replaced(project, rooms)
    return _with_rooms(project, rooms, {was.name: now.name for was, now in zip(old, rooms, strict=False)})


def with_compartments_replaced(project: Project, rooms: Sequence[Compartment]) -> Project:
    """The project with these compartments. Conditions and damages forget those that are gone."""
    return _with_rooms(project, rooms, {room.name: room.name for room in rooms})


def with_compartment_added(project: Project, x_m: Range, **shape: Any) -> Project:
    """The project with one more compartment, of `cells_m` or of a box's `y_m` and `z_m`."""
    rooms = loads_of(project).compartments
    name = free_name("Compartment", {room.name for room in rooms}, len(rooms) + 1)
    return with_compartments_edited(project, [*rooms, Compartment.checked(name=name, x_m=x_m, **shape)])


def with_compartments_mirrored(project: Project, indices: Collection[int]) -> Project:
    """The project with the images of some compartments on her other side."""
    rooms = list(loads_of(project).compartments)
    if not indices:
        raise InputError("select the compartments to mirror first")
    for room in [rooms[index] for index in indices]:
        image = room.replace(
            name=unused_name(f"{room.name[:400]}, other side", {each.name for each in rooms}),
            y_m=room.y_m and (0.0 - room.y_m[1], 0.0 - room.y_m[0]),
            cells_m=[(0.0 - y, z) for y, z in room.cells_m],
            flooded=False,
        )
        cells = cells_at(project, sum(room.x_m) / 2)
        if any(_shape(each, cells) == _shape(image, cells) for each in rooms):
            raise InputError(f'"{room.name}" is there on the other side already')
        rooms.append(image)
    return with_compartments_edited(project, rooms)


def with_cell_toggled(project: Project, index: int, point_m: Vector) -> Project:
    """The project with the cell at a point added to a compartment of cells, or taken from it."""
    rooms = list(loads_of(project).compartments)
    room, cells = rooms[index], cells_at(project, sum(rooms[index].x_m) / 2)
    if not room.cells_m:
        raise entry_error("compartments", index, room.name, "is a box: type its limits in the table")
    if (cell := cells.index_at(*point_m)) is None:
        return project
    kept = [point for point in room.cells_m if cells.index_at(*point) != cell]
    if not kept:
        raise entry_error("compartments", index, room.name, "has only this cell: remove its row instead")
    is_new = len(kept) == len(room.cells_m)
    rooms[index] = room.replace(cells_m=[*kept, cells.point_in(cell)] if is_new else kept)
    return with_compartments_edited(project, rooms)


def whole_box(project: Project) -> dict[str, Range]:
    """The y_m and z_m of a box right across the ship."""
    side = project.particular("breadth_m") / 2
    return {"y_m": (-side, side), "z_m": (0.0, project.particular("depth_m"))}


def updated_compartment(room: Compartment, values: Mapping[str, Any], whole: Mapping[str, Range]) -> Any:
    """A compartment with typed values. A limit that is left out is that of the `whole` box."""
    changes = {key: value for key, value in values.items() if key[:3] not in whole}
    for key, limits in whole.items():
        if f"{key}.0" in values or f"{key}.1" in values:
            old = getattr(room, key) or (None, None)
            pair = [values.get(f"{key}.{end}", old[end]) for end in (0, 1)]
            ends = tuple(limit if end is None else end for end, limit in zip(pair, limits, strict=True))
            changes[key] = None if room.cells_m and ends == limits else ends
    water = WATERS_T_M3.get(changes.get("liquid", "").strip().lower())
    if water and changes.get("density_t_m3", room.density_t_m3) is None:
        changes["density_t_m3"] = water
    return with_values(room, changes)


def with_flooding(
    project: Project,
    damage_name: str | None,
    wet: Mapping[int, bool],
    by_itself: Set[int],
    assumed: Set[int] = frozenset(),
) -> Project:
    """Flood or drain compartments, by index, for one damage or, with None, by marking them.

    `by_itself` is what the damage floods if it adds and spares nothing. The `assumed` among those may stay
    dry unless they are added.
    """
    loads = loads_of(project)
    flooding = {index for index, is_wet in wet.items() if is_wet}
    draining = wet.keys() - flooding
    if damage_name is None:
        return project.replace(loads=loads.flooding((loads.flooded | flooding) - draining))
    damage, rooms = project.damage(damage_name), loads.compartments
    names = {rooms[index].name for index in wet}
    added, spared = (
        [name for name in old if name not in names] for old in (damage.also_floods, damage.spares)
    )
    added += [rooms[index].name for index in sorted(flooding - (set(by_itself) - set(assumed)))]
    spared += [rooms[index].name for index in sorted(draining & by_itself)]
    changed = damage.replace(also_floods=added, spares=spared)
    return project.replace(damages=[changed if each is damage else each for each in project.damages])


def carry_cells(before: Project, after: Project) -> Project:
    """`after`, in which a compartment that now lies in another section has the matching cells of that one."""
    rooms = list(loads_of(after).compartments)
    for index, room in enumerate(rooms):
        if room.cells_m:
            old, new = (_cells_near(project, sum(room.x_m) / 2) for project in (before, after))
            if old is not new and old.outlines and new.outlines:
                points = (_matching_point(point, old, new) for point in room.cells_m)
                rooms[index] = room.replace(cells_m=list(dict.fromkeys(points)))
    if tuple(rooms) == loads_of(after).compartments:
        return after
    return after.replace(loads=loads_of(after).replace(compartments=rooms))


def _cells_near(project: Project, x_m: float) -> SectionCells:
    """Those of the section at x or, while that is still empty, of the nearest that is not."""
    drawn = [each for each in sections_along(project) if project.structure_of(each.section).section.plates]
    if not drawn:
        return SectionCells()
    nearest = min(drawn, key=lambda each: max(each.x_m[0] - x_m, x_m - each.x_m[1], 0.0))
    return cells_of(project.structure_of(nearest.section))


def _matching_point(point_m: Vector, old: SectionCells, new: SectionCells) -> Vector:
    """The point that lies as far towards the side of the new section, at the same height."""
    y, z = point_m
    was, now = (_half_breadth_m(cells, z) for cells in (old, new))
    moved = round(y * now / was, 4) + 0.0 if was and now else y
    if new.index_at(moved, z) is not None:
        return moved, z
    return new.point_in(int(shapely.distance(shapely.Point(moved, z), new.outlines).argmin()))


def _half_breadth_m(cells: SectionCells, z_m: float) -> float:
    cut = cells.envelope.intersection(shapely.LineString([(-1e4, z_m), (1e4, z_m)]))
    return 0.0 if cut.is_empty else float(cut.bounds[2] - cut.bounds[0]) / 2


def _shape(room: Compartment, cells: SectionCells) -> object:
    return room.x_m, room.y_m, room.z_m, {cells.index_at(*point) for point in room.cells_m}


def _with_rooms(project: Project, rooms: Sequence[Compartment], names: Mapping[str, str]) -> Project:
    """`names` gives the new name of each compartment that stays."""

    def followed(old: Sequence[str]) -> list[str]:
        return [names[name] for name in old if name in names]

    loads = loads_of(project)
    conditions = [
        each.replace(
            fillings_percent=[(names[n], filled) for n, filled in each.fillings_percent if n in names]
        )
        for each in loads.conditions
    ]
    damages = [
        each.replace(also_floods=followed(each.also_floods), spares=followed(each.spares))
        for each in project.damages
    ]
    return project.replace(loads=loads.replace(compartments=rooms, conditions=conditions), damages=damages)
