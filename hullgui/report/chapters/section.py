"""The chapters that repeat the project: its particulars, its sections drawn, and their scantlings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from hullgui.assessment.section.overestimates import overestimate_warnings
from hullgui.assessment.ship.stretches import sections_along
from hullgui.editing.section_views import view_of
from hullgui.model.fabrication import imperfections_of
from hullgui.model.layout import strakes
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.model.section import Corrosion, PlacedSection, Section
from hullgui.presentation.labels.subjects import Labelled
from hullgui.presentation.ship.side import stretch_label
from hullgui.presentation.strength.tables import strength_table
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of, word
from hullgui.report.chapters.echo import exact, in_two_columns, listing, records, settings
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Figure, Finding, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.section import section_drawing
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import number
from hullgui.runtime.warnings import Level
from hullgui.runtime.words import counted

_MOST_PROBLEMS = 30
_MOST_LEFT_OUT = 40
_CAPTION = (
    "The section to scale, with sizes as built in mm. A strake has its thickness and steel, and a tick marks "
    "where these change. A row of stiffeners has its count, profile and spacing."
)
_HALVES = " The section is symmetric: plates are labelled to port, and stiffeners to starboard."
_CONVENTIONS = (
    "y runs across the ship from the centreline, positive to port and drawn to the right. z runs up from the "
    "baseline, and x forward from the aft perpendicular. A vertical moment is positive in hogging, and a "
    "horizontal one when it stretches the port side. An ultimate moment is a size, and always positive. "
    "A dash stands where there is no value."
)


def particulars(subject: Subject, _: Progress) -> Blocks:
    """The chapter on the project's notes, the ship's particulars, and the axes and signs."""
    project = subject.project
    if project.notes.strip():
        yield Heading("The project's notes")
        yield Paragraph(project.notes.strip())
    if project.ship and (rows := settings(project.ship)):
        yield Heading("The ship")
        yield in_two_columns("Main particulars", rows)
    yield Heading("Axes and signs")
    yield Paragraph(_CONVENTIONS)


def drawing(subject: Subject, _: Progress) -> Blocks:
    """Where each section holds, the main one, and each further one with its ultimate moments."""
    project = subject.project
    if project.sections and (stretches := sections_along(project)):
        rows = [(stretch_label(each), *map(exact, each.x_m)) for each in stretches]
        yield Table("The sections along the ship", ("Section", "Aft (m)", "Fore (m)"), rows)
    yield from _drawing(subject, "Section")
    for further, own in _further(subject):
        yield Heading(f"Section “{further.name}”, from {further.x_m[0]:g} to {further.x_m[1]:g} m")
        if not further.plates:
            yield Finding(f"Section “{further.name}”", OutcomeCell("No plates", colour_of((), failed=True)))
            yield Paragraph("It has no plates yet, and so no strength.")
            continue
        yield from _drawing(own, f"Section “{further.name}”")
        yield from _ultimate_moments(own)


def _further(subject: Subject) -> Iterator[tuple[PlacedSection, Subject]]:
    """Each further section from aft, with the subject that has it in front."""
    for further in sorted(subject.project.sections, key=lambda each: each.x_m):
        yield further, replace(subject, project=view_of(subject.project, further.name))


def _ultimate_moments(subject: Subject) -> Blocks:
    try:
        beam = subject.intact
    except InputError:
        return  # Its faults are listed with its drawing.
    table = strength_table(beam.peaks(subject.method.fixed_axis), beam.properties)
    yield in_two_columns(
        f"Intact, with {subject.method_text}", [(label, value) for label, value in table.rows]
    )
    high = overestimate_warnings(beam, subject.project.shell_results)
    yield from warning_callouts((*beam.warnings, *high), said=project_warnings(subject.project))


def _drawing(subject: Subject, title: str) -> Blocks:
    project, structure = subject.project, subject.project.structure
    found = project_warnings(project)
    try:
        properties = subject.intact.properties
    except InputError:
        properties = None  # The faults are listed below, and the drawing helps to find them.
    figure, left_out = section_drawing(structure, properties.centroid_z_m if properties else None)
    yield Figure(_CAPTION + (_HALVES if structure.section.mirror else ""), [figure])
    yield from _left_out(structure.section, left_out)
    section, laid = structure.section, strakes(structure)
    rows = [
        ("Frame spacing (mm)", exact(section.frame_spacing_mm)),
        ("Mirrored about the centreline", exact(section.mirror)),
        ("Plates as listed", number(len(section.plates), 1)),
        ("Stiffeners in the whole section", number(sum(len(strake.stiffeners) for strake in laid), 1)),
    ]
    yield in_two_columns("The section", rows)
    if found:
        is_faulty = found[0].level is Level.DANGER
        outcome = f"Faulty: {word(found[0]).text}" if is_faulty else counted(len(found), "warning")
        yield Finding(title, OutcomeCell(outcome, colour_of(found)))
        yield from warning_callouts(found[:_MOST_PROBLEMS])
    if more := found[_MOST_PROBLEMS:]:
        yield Paragraph(f"And {len(more)} more, under Problems in the window.")


def _left_out(section: Section, members: list[Labelled]) -> Blocks:
    rows = [
        (
            ", ".join(f"{index + 1} {section.plates[index].name}".strip() for index in each.plates[:3])
            + (f" and {len(each.plates) - 3} more" if each.plates[3:] else ""),
            each.text,
            *(f"{value:z.2f}" for value in each.middle),
        )
        for each in sorted(members[:_MOST_LEFT_OUT], key=lambda each: each.plates)
    ]
    if rows:
        yield Table("Labels without room on the drawing", ("Plate", "Label", "At y (m)", "At z (m)"), rows, 2)
    if more := members[_MOST_LEFT_OUT:]:
        yield Paragraph(
            f"The drawing has no room for {counted(len(more), 'further label')}. The chapter on the "
            "scantlings lists every plate with its ends, and every row of stiffeners."
        )


def scantlings(subject: Subject, _: Progress) -> Blocks:
    """The chapter that lists the steels, profiles, plates and stiffeners of every section."""
    project, section = subject.project, subject.project.structure.section
    yield Heading("Steels and profiles")
    yield from _steels_and_profiles(project)
    yield Heading("Plates and stiffeners")
    yield from _members(section)
    yield Heading("Corrosion and fabrication")
    yield from _condition(section)
    curves = [(name, curve.points) for name, curve in project.curves.items()]
    yield from listing("The user's load-shortening curves", ("Name", "Strain, stress over yield"), curves)
    for further in sorted(project.sections, key=lambda each: each.x_m):
        yield Heading(f"Scantlings of “{further.name}”")
        yield from _members(further)
        yield from _condition(further)


def _members(section: Section) -> Blocks:
    mirror = (
        " They describe the port half, and a member on the centreline counts once." if section.mirror else ""
    )
    yield Paragraph(
        f"Plates are given by their mid-thickness lines, and all thicknesses are as built.{mirror} "
        "A stiffener's side is as seen walking from its plate's start to its end."
    )
    yield from _plates(section)
    yield from _stiffeners(section)
    yield from records("Hard corners drawn, resized or removed", section.hard_corners)
    yield from records("Lumped corners", section.lumped_corners)


def _steels_and_profiles(project: Project) -> Blocks:
    steels = [(name, each.yield_MPa, each.youngs_modulus_MPa) for name, each in project.materials.items()]
    yield from listing("Steels", ("Name", "Yield stress (MPa)", "Young's modulus (MPa)"), steels)
    rows = []
    for name, profile in project.profiles.items():
        bar = profile.scantling()
        rows.append((name, profile.kind, profile.label(), number(bar.area / 100), number(bar.inertia / 1e4)))
    header = ("Name", "Kind", "Web + flange (mm)", "Area (cm²)", "Own inertia (cm⁴)")
    yield from listing("Profiles, without plating", header, rows)


def _plates(section: Section) -> Blocks:
    header = ["No.", "Plate", "Start y (m)", "Start z (m)", "End y (m)", "End z (m)", "Arc (°)"]
    header += ["Thickness (mm)", "Net (mm)", "Steel"]
    rows, extras = [], []
    for index, plate in enumerate(section.plates, 1):
        lost = section.wastage_mm(plate, plate.thickness_mm)
        place = (*(round(value, 4) for value in (*plate.start_m, *plate.end_m)), plate.arc_deg or None)
        net = plate.thickness_mm - lost if lost else None
        rows.append((index, plate.name, *place, plate.thickness_mm, net, plate.material))
        group = plate.group if section.corrosion and section.corrosion.groups else None
        framing = plate.framing if plate.framing != "longitudinal" else None
        openings = "; ".join(f"{each.from_mm:g} to {each.to_mm:g}" for each in plate.openings) or None
        own = (group, framing, plate.frame_spacing_mm, plate.corrosion, openings, plate.curve)
        if any(own):
            extras.append((index, plate.name, *own))
    yield from listing("Plates", header, rows)
    header = ["No.", "Plate", "Group", "Framing", "Frame spacing (mm)", "Corrosion", "Openings (mm)", "Curve"]
    yield from listing("Plates with settings of their own", header, extras)


def _stiffeners(section: Section) -> Blocks:
    header = ["No.", "On plate", "Profile", "Steel", "Count", "First (mm)", "Spacing (mm)", "Side"]
    rows = [
        (
            *(index, plate.name, row.profile, row.material, row.count, round(row.first_mm, 1)),
            *(round(row.spacing_mm, 2) or None, row.side, row.corrosion, row.curve),
            None if row.continuous else "not continuous",
        )
        for index, plate in enumerate(section.plates, 1)
        for row in plate.stiffeners
    ]
    yield from listing("Rows of stiffeners", [*header, "Corrosion", "Curve", "Remark"], rows)


def _condition(section: Section) -> Blocks:
    rows = [row for plate in section.plates for row in plate.stiffeners]
    if section.corrosion or any(each.corrosion for each in section.plates) or any(r.corrosion for r in rows):
        corrosion = section.corrosion or Corrosion()
        groups = [(f"Allowance of {name}", exact(allowance)) for name, allowance in corrosion.groups]
        yield Table("Corrosion", (), [*settings(corrosion, ["groups"]), *groups])
    else:
        yield Paragraph("No corrosion is deducted: thicknesses are used as given.")
    title = "Imperfections, which only the imperfect curves use"
    yield in_two_columns(title, settings(imperfections_of(section)))
    own = [(i, plate.name, plate.imperfections) for i, plate in enumerate(section.plates, 1)]
    yield from listing("Plates' own imperfections", ("No.", "Plate", "Values"), [r for r in own if r[2]])
