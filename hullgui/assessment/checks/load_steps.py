"""The lines of a calculation sheet that give the loads at one place."""

from __future__ import annotations

from hullgui.assessment.checks.design_loads import DesignLoads, LoadEnvelope, Sense, ShearSign
from hullgui.assessment.checks.steps import CalculationSheet
from hullgui.rules import ur_s11
from hullgui.rules.csr.loads import sagging_factor
from hullgui.rules.ur_s11a import ContainerHull


def add_particulars(sheet: CalculationSheet, loads: DesignLoads) -> None:
    """L, B, Cb and the wave coefficient C, as UR S11 and the CSR take them."""
    length, breadth, block = loads.ship.sizes
    sheet.add("Rule length", "L", length, "m")
    sheet.add("Breadth", "B", breadth, "m")
    sheet.add("Block coefficient, at least 0.6", "Cb", block)
    if length < ur_s11.SHORTEST_LENGTH_M:
        formula = "0.0856 × {L}"
    elif length <= 300:
        formula = "10.75 − ((300 − {L}) / 100)^1.5"
    else:
        formula = "" if length <= 350 else "10.75 − (({L} − 350) / 150)^1.5"
    sheet.add("Wave coefficient", "C", ur_s11.wave_coefficient(length), "", formula)


def add_moments(
    sheet: CalculationSheet, loads: DesignLoads, sense: Sense, at: int, still: LoadEnvelope, has_waves: bool
) -> None:
    """The still-water moment Ms and, if it counts, the wave moment Mw."""
    sheet.add("Place, from the aft perpendicular", "x", loads.x_m[at], "m")
    if has_waves:
        _add_wave_moment(sheet, loads, sense, at)
    source = still.source_at(at)
    meaning = f"Still-water moment in {sense}, from {source}"
    sheet.add(meaning, "Ms", still.sizes[at], "MN·m", is_unconfirmed=source == "the rule's minimum")


def add_shears(
    sheet: CalculationSheet,
    loads: DesignLoads,
    sign: ShearSign,
    at: int,
    still: LoadEnvelope,
    has_waves: bool,
) -> None:
    """The still-water shear force Qs and, if it counts, the wave shear force Qw."""
    sheet.add("Place, from the aft perpendicular", "x", loads.x_m[at], "m")
    meaning, wave = f"Wave shear force, {sign}", float(loads.wave(sign)[at])
    if has_waves and (loads.ship.container or loads.given.overrides.wave_shear_MN is not None):
        sheet.add(meaning, "Qw", wave, "MN")
    elif has_waves:
        add_particulars(sheet, loads)
        length, breadth, block = loads.ship.sizes
        is_csr = loads.rule == "csr"
        form, formula = (
            (0.52 * block, "0.52 × {Cb}") if is_csr else (0.3 * (block + 0.7), "0.3 × ({Cb} + 0.7)")
        )
        scale = form * ur_s11.wave_coefficient(length) * length * breadth / 1000
        sheet.add("Distribution factor at that place", "fq", wave / scale, is_unconfirmed=is_csr)
        sheet.add(meaning, "Qw", wave, "MN", formula + " × {fq} × {C} × {L} × {B} / 1000")
    sheet.add(f"Still-water shear force, {sign}, from {still.source_at(at)}", "Qs", still.sizes[at], "MN")


def _add_wave_moment(sheet: CalculationSheet, loads: DesignLoads, sense: Sense, at: int) -> None:
    meaning, wave = f"Wave moment in {sense}", loads.wave(sense)
    if getattr(loads.given.overrides, f"wave_{sense}_MNm") is not None:
        sheet.add(f"{meaning}, from the value entered", "Mw", wave[at], "MN·m")
        return
    if hull := loads.ship.container:
        formula = _add_container_terms(sheet, hull, sense)
    else:
        add_particulars(sheet, loads)
        formula = "0.19 × {fm} × {C} × {L}² × {B} × {Cb} / 1000"
        if sense == "sagging" and loads.rule == "csr":
            ratio = f"{loads.factors.sagging_wave:g} × ({{Cb}} + 0.7) / {{Cb}}"
            value = sagging_factor(loads.ship.block, loads.factors)
            sheet.add("Sagging over hogging", "n", value, "", ratio, is_unconfirmed=True)
            formula = "{n} × " + formula
        elif sense == "sagging":
            formula = "0.11 × {fm} × {C} × {L}² × {B} × ({Cb} + 0.7) / 1000"
    sheet.add("Distribution factor at that place", "fm", wave[at] / (wave.max() or 1.0))
    sheet.add(meaning, "Mw", wave[at], "MN·m", formula)


def _add_container_terms(sheet: CalculationSheet, hull: ContainerHull, sense: Sense) -> str:
    """Returns the formula of the wave moment."""
    sheet.add("Rule length", "L", hull.length_m, "m")
    sheet.add("Breadth", "B", hull.breadth_m, "m")
    sheet.add("Block coefficient", "Cb", hull.block)
    sheet.add("Waterplane coefficient", "Cw", hull.waterplane)
    reference = 315 * hull.waterplane**-1.3
    sheet.add("Reference length", "Lref", reference, "m", "315 / {Cw}^1.3")
    is_short = hull.length_m <= reference
    formula = "1 − 1.5 × (1 − √({L} / {Lref}))^2.2" if is_short else "1 − 0.45 × (√({L} / {Lref}) − 1)^1.7"
    sheet.add("Wave parameter", "C", hull.wave_parameter(), "", formula)
    if sense == "hogging":
        sheet.add("Scantling draught", "T", hull.draught_m, "m")
        value, formula = hull.hogging_factor, "min(1.1, 0.3 × {Cb} / {Cw} × √({T}))"
    else:
        sheet.add("Bow flare coefficient", "fBow", hull.bow_flare)
        value, formula = hull.sagging_factor, "max(1, 4.5 × (1 + 0.2 × {fBow}) / ({Cw} × √({Cb}) × {L}^0.3))"
    sheet.add("Non-linear correction", "fNL", value, "", formula)
    return "1.5 × 0.85 × {fm} × {fNL} × {C} × {Cw} × {L}³ × ({B} / {L})^0.8 / 1000"
