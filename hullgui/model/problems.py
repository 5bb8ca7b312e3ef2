"""Faults of a section that is well-formed as data, but may not be what its author meant."""

from __future__ import annotations

from dataclasses import replace

from hullgui.model.checks import joints, members, units
from hullgui.model.checks.problem import Problem
from hullgui.model.network import network_of, strake_tree
from hullgui.model.project import Project, Structure
from hullgui.model.section_view import SectionView
from hullgui.runtime.caches import owned
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import give_way
from hullgui.runtime.warnings import Warnings

__all__ = [
    "Problem",
    "find_problems",
    "particulars_problems",
    "project_problems",
    "project_warnings",
    "require_sound",
]


@owned
def find_problems(structure: Structure) -> tuple[Problem, ...]:
    """Errors first. A fault and its mirror image are one problem."""
    plating = network_of(structure)
    tree = strake_tree(plating.strakes)
    size = max(plating.extent)
    # A wrong unit comes first, because it is often the cause of the rest.
    checks = {
        "section-size": units.wrong_size(size),
        "plate-units": units.wrong_plate_units(structure),
        "steel-or-profile-units": units.wrong_steel_and_profile_units(structure),
        "across-centreline": members.across_centreline(structure),
        "beside-centreline": members.beside_centreline(structure, size),
        "stiffener-off-plate": members.stiffeners_off_plates(structure),
        "corroded-through": members.corroded_through(structure),
        "opening-misplaced": members.faulty_openings(structure, plating),
        "plates-overlap": joints.overlaps(plating),
        "half-section": joints.half_section(structure, plating),
        "plates-nearly-meet": joints.near_misses(plating, tree, size),
        "plates-loose": joints.loose_parts(plating),
        "stiffener-doubled": members.doubled_stiffeners(structure, plating),
        "stiffener-buried": members.buried_stiffeners(structure, plating, tree),
        "corner-off-plating": members.corners_off_plating(structure, plating),
    }
    distinct: dict[str, Problem] = {}
    for code, found in checks.items():
        give_way()
        for problem in found:
            distinct.setdefault(str(problem), replace(problem, code=code))
    return tuple(sorted(distinct.values(), key=lambda problem: problem.severity))


def project_problems(project: Project) -> tuple[Problem, ...]:
    """The section's problems, and warnings where it disagrees with the ship's particulars."""
    if project.section is None:
        return ()
    return (*find_problems(project.structure), *particulars_problems(project, project.structure))


def particulars_problems(project: Project, main: Structure) -> tuple[Problem, ...]:
    """Where the main section, on any scantlings, disagrees with the ship's particulars."""
    plating = network_of(main)
    # A further section is narrower than the ship, and may be deeper.
    if project.ship is None or not plating.strakes or isinstance(project, SectionView):
        return ()
    against = units.against_particulars(project.ship, *plating.extent, main.section.mirror)
    return tuple(replace(problem, code="particulars-disagree") for problem in against)


def project_warnings(project: Project) -> Warnings:
    """The project's problems, as warnings on any result that rests on her section."""
    return tuple(problem.warning for problem in project_problems(project))


def require_sound(structure: Structure) -> None:
    """Raise InputError for the first problem that rules out a calculation."""
    if not structure.section.plates:
        raise InputError("the section has no plates", "section.plates")
    for problem in find_problems(structure):
        if problem.severity == "error":
            raise InputError(problem.cause, problem.place)
