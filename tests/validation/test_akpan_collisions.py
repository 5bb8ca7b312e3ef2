"""The simplified collision model against SIMCOL, as run by Akpan et al. (2012) on a frigate."""

import numpy as np
import pytest

from hullgui.damage.accidents import uniform_numbers
from hullgui.damage.collision_mechanics import (
    Decks,
    Encounters,
    StruckShip,
    collision_holes,
    random_encounters,
)
from hullgui.model.accidents import STRIKING_SHIPS, Collision
from tests.validation.evidence import PROGRAM

TABLE_3, TABLE_6 = (PROGRAM(f"SIMCOL, in Akpan et al. (2012), Table {table}") for table in (3, 6))
BREADTH = 11.33
# Table 5: a deck smeared to 23.5 mm and a bottom to 43.2 mm.
FRIGATE = StruckShip(
    5_000, 129, BREADTH, Decks(np.zeros(2), np.full(2, BREADTH), BREADTH * np.array([0.0235, 0.0432]))
)


@pytest.mark.parametrize(
    ("knots", "angle", "penetration", "length"),
    [(4, 90, 1.420, 3.385), (8, 90, 2.841, 6.771), (12, 90, 4.262, 10.160), (8, 70, 2.437, 8.085)],
)
def test_a_freighter_strikes_the_frigate_at_rest(compare, knots, angle, penetration, length):
    found = collision_holes(Collision(place_m=2.7), FRIGATE, Encounters(*np.array([[knots], [0.0], [angle]])))
    where = f"at {knots} kn and {angle} degrees"
    compare(f"Penetration {where}", found.penetration[0], penetration, source=TABLE_3, unit="m", rel=0.25)
    compare(f"Damage length {where}", found.length[0], length, source=TABLE_3, unit="m", rel=0.25)


@pytest.mark.parametrize(
    ("ship", "penetration", "length", "deviations"),
    [
        ("aframax", 1.9, 6.3, (1.7, 5.2)),
        ("dry-cargo", 1.6, 6.2, (1.5, 5.0)),
        ("freighter", 1.3, 5.1, (1.3, 4.3)),
    ],
)
def test_random_collisions_amidships(compare, ship, penetration, length, deviations):
    collision = Collision(striking=STRIKING_SHIPS[ship])
    found = collision_holes(collision, FRIGATE, random_encounters(collision, uniform_numbers(60_000, 1)))
    compare(
        f"Mean penetration by the {ship}",
        found.penetration.mean(),
        penetration,
        source=TABLE_6,
        unit="m",
        rel=0.25,
    )
    compare(f"Mean damage length by the {ship}", found.length.mean(), length, source=TABLE_6, unit="m")
    sizes = {"penetration": found.penetration, "damage length": found.length}
    for (what, ours), theirs in zip(sizes.items(), deviations, strict=True):
        compare(
            f"Standard deviation of the {what} by the {ship}", ours.std(), theirs, source=TABLE_6, unit="m"
        )
