"""A section past a size limit is refused before the work that the limit guards against."""

import pytest

from hullgui.model import network
from hullgui.runtime.errors import InputError
from hullgui.strength.elements import division
from tests.random_ships import crossing_grid
from tests.support import plate, project_of


def too_soon(*_):
    raise AssertionError("the work began before the limit was checked")


def test_too_many_crossings_are_refused_before_any_is_worked_out(monkeypatch):
    monkeypatch.setattr(network, "_end_contacts", too_soon)
    monkeypatch.setattr(network, "_crossings", too_soon)
    with pytest.raises(InputError, match="meet in more than"):
        division.divide(crossing_grid().structure)


def test_too_many_strips_are_refused_before_the_plating_is_laid_out(monkeypatch):
    monkeypatch.setattr(division, "require_sound", too_soon)
    decks = project_of([plate((0, level / 100), (100, level / 100), 5) for level in range(10_000)])
    with pytest.raises(InputError, match="strips"):
        division.divide(decks.structure)
