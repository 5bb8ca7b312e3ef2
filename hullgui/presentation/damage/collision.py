"""A collision's outcome as figures and charts, the same in the window and the report. Light to import."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hullgui.presentation.charts import LineChart, Series
from hullgui.runtime.quantities import number, quantity

if TYPE_CHECKING:
    from hullgui.assessment.residual.collision_estimate import CollisionEstimate

FIGURES = ("Penetration", "Length of the hole", "Energy absorbed", "Loss in hogging", "Loss in sagging")


def collision_figures(found: CollisionEstimate) -> list[tuple[str, str]]:
    """Each of FIGURES with its value and unit."""
    values = (found.penetration_m, found.length_m, found.energy_MJ, *found.loss_percent)
    units = ("m", "m", "MJ", "%", "%")
    return [(name, quantity(x, unit, 3)) for name, x, unit in zip(FIGURES, values, units, strict=True)]


def plan_chart(found: CollisionEstimate) -> LineChart:
    """The two ships and the hole, from above."""
    looks = (("struck ship", "steel"), ("striking bow", "accent"), ("hole", "damage"))
    series = [
        Series(name, at[:, 0], at[:, 1], role=role)
        for (name, role), at in zip(looks, found.plan, strict=True)
    ]
    return LineChart("Seen from above", "Forward of amidships (m)", "To port (m)", series, equal_axes=True)


def hole_charts(found: CollisionEstimate) -> list[LineChart]:
    """The histograms of the random collisions' penetration and length."""
    return [
        LineChart(
            f"{name}: mean {quantity(sizes.mean, 'm', 3)}, sd {quantity(sizes.sd, 'm', 3)}",
            f"{name} (m)",
            "Samples (%)",
            [Series("", sizes.edges, sizes.shares_percent, "histogram", "purple")],
        )
        for name, sizes in zip(("Penetration", "Length"), found.distributions, strict=True)
    ]


def random_sentence(found: CollisionEstimate) -> str:
    """What those histograms are of."""
    count = number(found.distributions[0].size, 1)
    text = f"{count} collisions with random speeds and angle, as set under Random."
    if found.through_share:
        text += f" In {100 * found.through_share:.2g} % the bow goes right through."
    return text
