"""The results of `method_summaries` as rows, the same in the terminal and the report. Light to import."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity

Moment = Callable[[float | None], str]

_SENSES = ("hogging", "sagging")


def moment_text(typical_MNm: float | None) -> Moment:
    """A formatter of moments in MN·m, in the unit that suits their size."""
    unit, factor = moment_unit(typical_MNm or 1e3)
    return lambda value: quantity(None if value is None else value * factor, unit)


def closed_form_rows(result: dict[str, Any], titles: Mapping[str, str]) -> Iterator[list[str]]:
    """The headings first."""
    moment = moment_text(result["hogging"]["methods"]["plastic"]["moment_MNm"])
    yield ["Method", "Hogging", "of collapse", "Sagging", "of collapse"]
    for key, title in titles.items():
        row = [title]
        for method in (result[sense]["methods"][key] for sense in _SENSES):
            ratio = method["ratio_to_collapse"]
            row.append(moment(method["moment_MNm"]) if method["moment_MNm"] else method["status"])
            row.append(f"{100 * ratio:.0f} %" if ratio else NO_NUMBER)
        yield row


def closed_form_warnings(result: dict[str, Any], titles: Mapping[str, str]) -> Iterator[str]:
    """Each once, after the methods that it holds for."""
    senses = defaultdict(list)
    for sense in _SENSES:
        methods = defaultdict(list)
        for key, method in result[sense]["methods"].items():
            for warning in method["warnings"]:
                methods[warning].append(titles[key])
        for warning, names in methods.items():
            senses[", ".join(names), warning].append(sense)
    for (listed, warning), where in senses.items():
        yield f"{listed} in {' and '.join(where)}. {warning}"


def critical_panel_sentences(result: dict[str, Any]) -> Iterator[str]:
    for sense in _SENSES:
        if panel := result[sense]["critical_panel"]:
            plate = panel["plate"] or f"plate {panel['plate_index'] + 1}"
            yield (
                f"Critical panel in {sense}: {plate}, lambda {number(panel['column_slenderness'], 3)}, "
                f"beta {number(panel['plate_slenderness'], 3)}, phi {number(panel['strength_ratio'], 3)}"
            )


def shear_rows(result: dict[str, Any]) -> list[tuple[str, str]]:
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


def fit_rows(fits: list[dict[str, Any]], moment: Moment) -> list[tuple[str, ...]]:
    """The headings first; nothing if there are no fits."""
    rows = [
        (
            fit["quadrant"],
            moment(fit["vertical_MNm"]),
            moment(fit["horizontal_MNm"]),
            f"{fit['vertical_exponent']:.2f}",
            f"{fit['horizontal_exponent']:.2f}",
            f"{fit['largest_error_percent']:+z.1f} %",
            str(fit["point_count"]),
        )
        for fit in fits
    ]
    return [("Quadrant", "Mvu", "Mhu", "n", "m", "Largest error", "Points"), *rows] if rows else []
