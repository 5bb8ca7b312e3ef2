"""The class checks after an edit of the main section, on the sample ships."""

import itertools

from hullgui.assessment.checks.design_loads import DesignLoads, design_loads
from hullgui.assessment.checks.ship import check_class
from hullgui.files.project_file import load
from hullgui.runtime.folders import SAMPLES
from tests.benchmarks.measure import seconds, show
from tests.support import case

SHIPS = ("aframax-tanker", "bulk-carrier", "container-ship", "frigate")


def thickened(project):
    """Endless edits, each of a plate's thickness to a value that it has not had."""
    for step in itertools.count(1):
        plates = list(project.section.plates)
        index = step % len(plates)
        plates[index] = plates[index].replace(thickness_mm=plates[index].thickness_mm + step / 100)
        yield project.replace(section=project.section.replace(plates=plates))


def moved(project):
    """Endless edits, each of which raises the inner bottom and the ends of the plates that meet it."""
    plates = project.section.plates
    level = next(each.start_m[1] for each in plates if each.name.startswith("inner bottom"))
    for step in itertools.count(1):

        def raised(point, by_m=step / 1000):
            return (point[0], point[1] + by_m) if point[1] == level else point

        edited = [each.replace(start_m=raised(each.start_m), end_m=raised(each.end_m)) for each in plates]
        yield project.replace(section=project.section.replace(plates=edited))


def after_an_edit(project, edit=thickened, repeats=9):
    """Milliseconds from an edited project to all checks and the permissible curves."""
    check_class(project)
    edits = iter(list(itertools.islice(edit(project), repeats + 2)))
    return 1000 * seconds(lambda: check_class(next(edits), is_live=True), repeats=repeats)


def main():
    for name in SHIPS:
        project = load(SAMPLES / f"{name}.hull")
        what = f"All checks after an edit, {name}, {design_loads(project).rule}"
        show(what, after_an_edit(project), "ms", at_most=30)
    for name in SHIPS[:3]:
        project = load(SAMPLES / f"{name}.hull")
        show(f"All checks after moving a plate, {name}", after_an_edit(project, moved), "ms", at_most=30)
    what = "All checks after an edit, as given and again with additions"
    show(what, after_an_edit(case("tanker").under_rule("csr")), "ms", at_most=30)
    tanker = load(SAMPLES / f"{SHIPS[0]}.hull")
    show("Design loads of the tanker again", 1000 * seconds(lambda: DesignLoads(tanker).conditions), "ms")


if __name__ == "__main__":
    main()
