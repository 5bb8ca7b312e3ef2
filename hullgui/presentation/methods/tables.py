"""Biaxial bending, shear and torsion as tables, for the terminal, the window and the report."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, cast

from hullgui.presentation.methods.results import EnvelopePointJson, FitJson, MomentPairJson, ShearJson
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity
from hullgui.runtime.warnings import Warnings

if TYPE_CHECKING:
    from hullgui.strength.formulas.interaction_fit import QuadrantFit

Moment = Callable[[float | None], str]


def moment_text(typical_MNm: float | None) -> Moment:
    """A formatter of moments in MN·m, in the unit that suits their size."""
    unit, factor = moment_unit(typical_MNm or 1e3)
    return lambda value: quantity(None if value is None else value * factor, unit)


def shear_table(result: ShearJson) -> Table:
    """The capacities for shear and torsion, and the figures of the elastic flow."""
    return Table("Capacities, each load alone", (), _shear_rows(result))


def _shear_rows(result: ShearJson) -> list[tuple[str, str]]:
    elastic = result["elastic"]
    if elastic is None:
        return [("Ultimate shear force", result["status"]), ("Ultimate torque", result["status"])]
    torques = moment_unit(result["ultimate_shear_MN"] or 0.0)
    forces = (torques[0].removesuffix("·m"), torques[1])

    def text(value: float | None, unit: tuple[str, float]) -> str:
        return quantity(None if value is None else value * unit[1], unit[0])

    centre = elastic["shear_centre_m"]
    origin = ", as entered" if result["torque_is_entered"] else ""
    return [
        ("Ultimate shear force", text(result["ultimate_shear_MN"], forces)),
        (f"Ultimate torque{origin}", text(result["ultimate_torque_MNm"], torques)),
        ("Shear force at first panel failure", text(elastic["first_failure_shear_MN"], forces)),
        ("Torque at first panel failure", text(elastic["first_failure_torque_MNm"], torques)),
        ("Shear centre, y and z", ", ".join(f"{c:z.3f} m" for c in centre or ()) or NO_NUMBER),
        ("Closed cells", str(elastic["cells"])),
    ]


def usage_text(usage: float | None) -> str:
    """A usage to three decimals, or a dash. Never rounded down onto 1, where it would read as a pass."""
    if usage is None:
        return NO_NUMBER
    return f"{max(usage, 1.001) if usage > 1 else usage:.3f}"


def reserve_text(factor: float) -> str:
    """A reserve factor. It is never rounded up onto 1, where it would read as a pass."""
    return number(min(factor, 0.999) if factor < 1 else factor, 3)


def usage_outcome(usage: float | None, warnings: Warnings) -> OutcomeCell:
    """The usage by all loads together, in the colour of its outcome. None is a check without a result."""
    fails = usage is not None and usage > 1
    text = usage_text(usage) + (" (fails)" if fails else "")
    return OutcomeCell(text, colour_of(warnings, failed=fails or usage is None))


def reserve_outcome(factor: float | None, warnings: Warnings) -> OutcomeCell:
    """The reserve under a pair of moments, in the colour of its outcome. None is a check without a result."""
    if factor is None:
        return OutcomeCell(NO_NUMBER, colour_of(warnings, failed=True))
    text = reserve_text(factor) + (" (collapses)" if factor < 1 else "")
    return OutcomeCell(text, colour_of(warnings, failed=factor < 1))


def equation_table(together: str, equations: Iterable[tuple[str, str, float | None]]) -> Table:
    """The usage of all loads together, as text, and then each equation's title, formula and usage."""
    rows = [(title, usage_text(usage), formula) for title, formula, usage in equations]
    header = ("Loads", "Usage", "Equation")
    return Table("Combined loads", header, [("All together", together, "computed curve"), *rows], 3)


def fit_json(fits: Iterable[QuadrantFit]) -> list[FitJson]:
    """Fits as plain data."""
    return [cast(FitJson, asdict(fit)) for fit in fits]


def fit_table(computed: Sequence[FitJson], outside: Sequence[FitJson], moment: Moment) -> Table:
    """The interaction equation in each quadrant, for the computed curve and for any outside points."""
    rows = [
        (
            *(source, fit["quadrant"], moment(fit["vertical_MNm"]), moment(fit["horizontal_MNm"])),
            *(f"{fit['vertical_exponent']:.2f}", f"{fit['horizontal_exponent']:.2f}"),
            *(f"{fit['largest_error_percent']:+z.1f} %", f"{fit['rms_error_percent']:.1f} %"),
            str(fit["point_count"]),
        )
        for source, fits in (("Computed curve", computed), ("Outside points", outside))
        for fit in fits
    ]
    header = ("Fit to", "Quadrant", "Mvu", "Mhu", "n", "m", "Largest error", "RMS error", "Points")
    return Table("Fit of (Mv/Mvu)^n + (Mh/Mhu)^m = 1", header, rows, text_columns=2)


def envelope_table(points: Sequence[EnvelopePointJson], moment: Moment) -> Table:
    """The three envelopes, direction by direction."""
    rows = [
        (
            f"{point['direction_deg']:g}°",
            moment(point["first_yield_MNm"]),
            moment(point["ultimate_MNm"]) if point["ultimate_MNm"] else point["status"],
            moment(point["plastic_MNm"]),
        )
        for point in points
    ]
    return Table("Envelopes", ("Direction", "First yield", "Ultimate", "Plastic"), rows)


def reserve_table(load: MomentPairJson, moment: Moment) -> Table:
    """The reserve under a pair of moments, and the extreme stresses."""
    rows = [
        (f"Applied moment, at {load['direction_deg']:.1f}°", moment(load["moment_MNm"])),
        (
            "Reserve factor",
            reserve_text(load["reserve_factor"]) if load["reserve_factor"] else load["status"],
        ),
        ("Factor to first yield", number(load["first_yield_factor"], 3)),
        ("Factor to the plastic moment", number(load["plastic_factor"], 3)),
    ]
    for kind, state in (("elastic", load["elastic"]), ("nonlinear", load["nonlinear"])):
        if state:
            for sense, stress, (y, z) in (
                ("tension", state["largest_tension_MPa"], state["tension_at_m"]),
                ("compression", state["largest_compression_MPa"], state["compression_at_m"]),
            ):
                rows.append((f"Largest {kind} {sense}, at y {y:.2f} m, z {z:.2f} m", quantity(stress, "MPa")))
    return Table("", (), rows)
