"""A section that is narrowed and flared to the bow has the tanks of the one it was copied from."""

from hullgui.assessment.ship.compartments import cells_at
from hullgui.editing.fitted_copy import fitted_copy
from hullgui.editing.sections import with_section_added
from hullgui.files.project_file import load
from hullgui.loads.hydrostatics.subdivision import name_cells
from hullgui.runtime.folders import SAMPLES


def test_the_tankers_hoppers_and_wings_keep_their_names():
    ship = load(SAMPLES / "aframax-tanker.hull").replace(sections=(), loads=None, damages=(), studies=())
    length = ship.ship.length_m
    fitted = with_section_added(ship, "Bow", (0.85 * length, length), fitted_copy(ship, None, 0.925 * length))
    amidships, bow = (sorted(name_cells(cells_at(fitted, share * length))) for share in (0.5, 0.925))
    assert "port hopper" in amidships
    assert bow == amidships
