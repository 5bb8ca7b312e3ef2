"""Strengthen on two tankers that fail their checks."""

import time

from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.checks.spaces.surroundings import surroundings_of
from hullgui.assessment.strengthening.strengthen import strengthen_section
from hullgui.files.project_file import load
from hullgui.runtime.folders import SAMPLES
from tests.benchmarks.measure import show
from tests.support import FIXTURES


def net_tanker():
    """Under the CSR, with oil in her two large cells and ballast in the others."""
    project = load(FIXTURES / "tanker.hull")
    cells = [cell for cell in surroundings_of(project, None).cells if cell.point_m[0] > 0]
    spaces = [{"at_m": c.point_m, "use": "cargo-oil" if c.outline.area > 100 else "ballast"} for c in cells]
    section = project.section.replace(spaces=spaces)
    return project.replace(ship=project.ship.replace(kind="tanker"), section=section)


def thinned(name, share=0.85):
    """A sample with the plates of its main section thinner, on whole half millimetres."""
    project = load(SAMPLES / f"{name}.hull")
    plates = [p.replace(thickness_mm=round(2 * share * p.thickness_mm) / 2) for p in project.section.plates]
    return project.replace(section=project.section.replace(plates=plates))


def main():
    ships = {"the tanker on net scantlings": net_tanker(), "the Aframax less 15 %": thinned("aframax-tanker")}
    for name, project in ships.items():
        assert not check_class(project).passed
        start = time.process_time()
        found = strengthen_section(project)
        show(f"Strengthen, {name}", time.process_time() - start, "s", at_most=5)
        assert found.after.sections[0].passed
        show("  added steel", found.added_percent, "%")


if __name__ == "__main__":
    main()
