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

SOURCE = "SIMCOL, in Akpan et al. (2012), Table {}"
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
    compare(
        f"Penetration {where}", found.penetration[0], penetration, source=SOURCE.format(3), unit="m", rel=0.25
    )
    compare(f"Damage length {where}", found.length[0], length, source=SOURCE.format(3), unit="m", rel=0.25)


@pytest.mark.parametrize(
    ("ship", "penetration", "length"),
    [("aframax", 1.9, 6.3), ("dry-cargo", 1.6, 6.2), ("freighter", 1.3, 5.1)],
)
def test_random_collisions_amidships(compare, ship, penetration, length):
    collision = Collision(striking=STRIKING_SHIPS[ship])
    found = collision_holes(collision, FRIGATE, random_encounters(collision, uniform_numbers(60_000, 1)))
    source = SOURCE.format(6)
    compare(
        f"Mean penetration by the {ship}",
        found.penetration.mean(),
        penetration,
        source=source,
        unit="m",
        rel=0.25,
    )
    compare(f"Mean damage length by the {ship}", found.length.mean(), length, source=source, unit="m")
