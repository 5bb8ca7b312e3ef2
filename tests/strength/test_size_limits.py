"""A section past a size limit is refused before the work that the limit guards against."""

import numpy as np
import pytest

from hullgui.model import network
from hullgui.model.checks.size import require_few_contacts, require_within_limits
from hullgui.runtime.errors import InputError
from hullgui.strength.elements.division import divide
from tests.random_ships import crossing_grid
from tests.support import plate, project_of, row


def grid(places, thickness=14):
    decks = [plate((-1, place), (300, place), thickness + place / 100) for place in places]
    return project_of(decks + [plate((place, -1), (place, 300), thickness + place / 99) for place in places])


def many_decks():
    return project_of([plate((0, level / 100), (100, level / 100), 5) for level in range(10_000)])


def uneven_cells():
    """57 600 or so cells of different sizes, in about 173 000 strips."""
    return grid(np.random.default_rng(1).uniform(1, 1.5, 170).cumsum().tolist())


def uneven_stiffeners():
    """300 plates of different thicknesses, each with 200 stiffeners at growing spacings."""
    rows = [row(100 * number + number**2) for number in range(1, 201)]
    return project_of(
        [plate((0, level), (61, level), 10 + level / 100, stiffeners=rows) for level in range(300)]
    )


def star(count=700):
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return project_of([plate((0, 0), (9 * np.cos(angle), 9 * np.sin(angle))) for angle in angles])


def too_soon(*_):
    raise AssertionError("the work began before the limit was checked")


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (crossing_grid, "strips"),
        (many_decks, "strips"),
        (star, "meet in more than"),
        (uneven_cells, "panels"),
        (uneven_stiffeners, "panels"),
    ],
)
def test_a_section_past_a_limit_is_refused_before_the_plating_is_laid_out(make, limit, monkeypatch):
    monkeypatch.setattr(network, "strakes", too_soon)
    with pytest.raises(InputError, match=limit):
        divide(make().structure)


def test_plates_that_meet_in_more_than_fifty_thousand_pairs_are_within_the_limits():
    """Release 1.0 took such files. These 330 plates make 54 285 pairs."""
    require_within_limits(star(330).section)
    require_few_contacts(54_285)


def test_narrow_cells_count_as_two_corners_each():
    """240 plates each way make 114 720 cells: 229 440 strips if they are narrow, and 344 160 if not."""
    require_within_limits(grid([step / 4 for step in range(240)]).section)
    with pytest.raises(InputError, match="strips"):
        require_within_limits(grid([float(step) for step in range(240)]).section)
