"""Which section holds where, as a table. Light to import."""

from __future__ import annotations

from collections.abc import Iterable

from hullgui.assessment.ship.stretches import Stretch
from hullgui.presentation.loads.labels import place_text, section_text
from hullgui.presentation.tables import Table


def stretches_table(stretches: Iterable[Stretch]) -> Table:
    """The stretches from stern to bow."""
    rows = [
        (
            section_text(each.section),
            "assumed, and fitted to the hull" if each.is_assumed else "as drawn",
            *map(place_text, each.x_m),
        )
        for each in stretches
    ]
    return Table("Sections along the ship", ("Section", "Holds", "From", "To"), rows, text_columns=2)
