"""Is the intact hull safe? The hull girder limit state of Frieze and Lin."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.results import LimitStateResult, NoAnswer
from hullgui.assessment.reliability.scatter import (
    ScatteredSection,
    modulus_variable,
    section_variables,
    yield_variable,
)
from hullgui.assessment.reliability.ship_loads import (
    permitted_moment,
    rule_moments,
    still_water_variable,
    wave_variable,
)
from hullgui.assessment.reliability.strength_factor import assumed_factor, curves_factor, with_factor_doubt
from hullgui.assessment.reliability.strength_scatter import DIRECTION_DEG, perturbed
from hullgui.assessment.reliability.targets import over_years
from hullgui.assessment.reliability.variables import (
    VariableSpec,
    constant_factor,
    joint_of,
    marginals_of,
    model_factor,
    sign_warnings,
)
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.model.capacity import Capacity
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project, Structure
from hullgui.model.studies import Bending, IntactStudy
from hullgui.model.variables import Variable, constant, scattered
from hullgui.probability.analysis import analyse
from hullgui.probability.marginals import Marginal
from hullgui.probability.pearson import pearson
from hullgui.probability.problem import ReliabilityProblem, Values
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage, unreported
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, danger, merge_warnings
from hullgui.strength.elements.panels import Panel
from hullgui.strength.formulas import panels as formulas
from hullgui.strength.formulas.critical_panel import critical_panel

MOST_SOLVER_VARIABLES = 250
_FRIEZE_LIN = "Frieze and Lin"
_PANEL_SIZES = ("span", "thickness", "spacing", "gyration")


class _Strength(NamedTuple):
    marginals: Mapping[str, Marginal]
    moment: Callable[[Values], Floats]
    warnings: Warnings = ()


def limit_state(study: IntactStudy) -> str:
    """The study's limit state, and on a second line the source of its strength, as formulas."""
    plastic = "Mp * yield/mean(yield)" if study.plastic_moment_follows_yield else "Mp"
    definitions = {
        "frieze-lin": f"Mu = {plastic} * FriezeLin(yield, E, span, thickness, spacing, gyration)",
        "distribution": "Mu follows a distribution fitted to runs of progressive collapse",
        "solver": "Mu = collapse(yield, E, t_plate, t_bar)",
    }
    return f"chi_u*Mu - chi_w*Mw - psi*chi_sw*Msw\n{definitions[study.strength_from]}"


def variable_specs(project: Project, study: IntactStudy) -> list[VariableSpec]:
    """The variables of the strength and of the loads, with their defaults."""
    if study.strength_from == "frieze-lin":
        strength, factor = _panel_variables(project, study), model_factor("chi_u", 0.15, _FRIEZE_LIN)
    else:
        strength, factor = list(section_variables(project, study)), assumed_factor("chi_u")
    if _rests_on_curves(study):
        factor = curves_factor("chi_u", study, lambda: girder_of(project.structure), study.bending)
    if study.strength_from == "distribution":
        strength.insert(0, VariableSpec("Mu", unit="MN·m"))
    return [
        *strength,
        factor,
        VariableSpec("Mw", unit="MN·m", default=partial(wave_variable, project, study.bending, study.years)),
        model_factor("chi_w", 0.15, _FRIEZE_LIN, mean=0.9),
        VariableSpec("Msw", unit="MN·m", default=partial(still_water_variable, project, study.bending)),
        model_factor("chi_sw", 0.05, _FRIEZE_LIN),
        constant_factor("psi", 1.0, "Both moments at once"),
    ]


def run(project: Project, study: IntactStudy, progress: Progress) -> LimitStateResult:
    """Find the probability that the hull girder collapses within the study's period."""
    variables = variable_specs(project, study)
    given = marginals_of(variables, study)
    sources = {"frieze-lin": _by_closed_form, "distribution": _by_distribution, "solver": _by_solver}
    strength = sources[study.strength_from](project, study, given, Stage(progress, 0, 0.3))

    def margin(v: Values) -> Floats:
        return v["chi_u"] * strength.moment(v) - v["chi_w"] * v["Mw"] - v["psi"] * v["chi_sw"] * v["Msw"]

    loads = {name: given[name] for name in ("chi_u", "Mw", "chi_w", "Msw", "chi_sw", "psi")}
    joint = joint_of({**strength.marginals, **loads}, study)
    problem = ReliabilityProblem(joint, margin, costly=study.strength_from == "solver")
    annual = study.target_annual_probability
    solved = analyse(problem, study.solver, Stage(progress, 0.3, 1))
    warnings = [*sign_warnings(study, "Mw", "Msw"), *strength.warnings, *_load_warnings(project, study)]
    result = LimitStateResult.judge(
        study, variables, joint, solved, annual and over_years(annual, study.years), warnings
    )
    doubted = ["chi_u"] if _rests_on_curves(study) else []
    return with_factor_doubt(result, study, problem, doubted, unreported(progress))


def _rests_on_curves(study: IntactStudy) -> bool:
    return study.strength_from != "frieze-lin" and "Mu" not in study.variables


def weaker_sense(project: Project) -> Bending:
    """The sense of bending in which the design moments take the larger share of the strength."""
    strengths = girder_of(project.structure).ultimate_moments(list(DIRECTION_DEG.values())).ultimate_MNm
    moments = [permitted_moment(project, sense) + rule_moments(project, sense)[1] for sense in DIRECTION_DEG]
    usages = np.array(moments) / strengths
    return list(DIRECTION_DEG)[int(np.argmax(usages))]


def still_water_warnings(project: Project) -> Warnings:
    """What qualifies the default still-water moment: the particulars, the rule and her own loading."""
    ship = analyse_ship(project)
    own = ship.still_water(INTACT).warnings if ship.loads.carried_weights else ()
    own = tuple(each for each in own if each.code != "stability-screen")  # The study judges no stability.
    return merge_warnings(project_warnings(project), ship.rule_loads().warnings, own)


def _load_warnings(project: Project, study: IntactStudy) -> Iterator[ResultWarning]:
    if "Msw" not in study.variables:
        yield from still_water_warnings(project)
    if "Mw" not in study.variables:
        yield from (*project_warnings(project), *analyse_ship(project).rule_loads().warnings)
        if project.section is not None and (weaker := weaker_sense(project)) != study.bending:
            yield caution("other-sense-weaker", bending=weaker)


def _panel_variables(project: Project, study: IntactStudy) -> list[VariableSpec]:
    panel = cache(lambda: _critical_panel(project.structure, project.capacity or Capacity(), study.bending))

    def size(name: str) -> Variable:
        p = panel()
        gyration = p.span * math.sqrt(p.yield_strain) / (math.pi * formulas.column_slenderness(p))
        sizes = {"span": p.span, "thickness": p.thickness, "spacing": p.width, "gyration": gyration}
        return scattered("normal", sizes[name], 0.04, f"Section; COV of {_FRIEZE_LIN}")

    def plastic() -> Variable:
        properties = girder_of(project.structure).properties
        assert properties is not None
        bias = yield_variable(panel().yield_stress).mean / panel().yield_stress
        # It must answer to the mean yield stress, the user's own included.
        if "yield" in study.variables:
            bias = study.variables["yield"].mean / panel().yield_stress
        return constant(bias * properties.plastic_moment_MNm, "Section, at the mean yield stress")

    defaults: list[tuple[str, str, Callable[[], Variable]]] = [
        ("Mp", "MN·m", plastic),
        ("yield", "MPa", lambda: yield_variable(panel().yield_stress)),
        ("E", "MPa", lambda: modulus_variable(panel().modulus)),
        *((name, "mm", partial(size, name)) for name in _PANEL_SIZES),
    ]
    return [VariableSpec(name, unit=unit, default=default, physical=True) for name, unit, default in defaults]


def _critical_panel(structure: Structure, capacity: Capacity, bending: Bending) -> Panel:
    critical = critical_panel(girder_of(structure).elements, bending == "hogging", capacity.critical_panel)
    if critical is None or critical.panel.profile is None:
        cause = "the Frieze-Lin form needs a stiffened compression flange; take the strength from the solver"
        raise InputError(cause, "strength_from")
    return critical.panel


def _by_closed_form(
    project: Project, study: IntactStudy, given: Mapping[str, Marginal], _: Progress
) -> _Strength:
    hogging = study.bending == "hogging"

    def panel_strength(v: Values) -> Floats:
        root = np.sqrt(v["yield"] / v["E"])
        column, plate = v["span"] / (math.pi * v["gyration"]) * root, v["spacing"] / v["thickness"] * root
        return formulas.frieze_lin_strength(column, plate)

    def moment(v: Values) -> Floats:
        scale = v["yield"] / given["yield"].mean if study.plastic_moment_follows_yield else 1.0
        return v["Mp"] * scale * formulas.frieze_lin_ratio(panel_strength(v), hogging)

    marginals = {name: given[name] for name in ("Mp", "yield", "E", *_PANEL_SIZES)}
    phi = float(panel_strength({name: np.array(m.mean) for name, m in marginals.items()}))
    low, high = formulas.frieze_lin_range(hogging)
    outside = (
        None if low <= round(phi, 2) <= high else caution("formula-outside-fit", phi=phi, low=low, high=high)
    )
    drawn = girder_of(project.structure).warnings if marginals.keys() - study.variables.keys() else ()
    return _Strength(marginals, moment, merge_warnings([outside], drawn))


def _by_distribution(
    project: Project, study: IntactStudy, given: Mapping[str, Marginal], progress: Progress
) -> _Strength:
    if "Mu" in given:
        return _Strength({"Mu": given["Mu"]}, lambda v: v["Mu"])
    section = ScatteredSection(project, study, given)
    (result,) = perturbed(section, section.elements, [DIRECTION_DEG[study.bending]], progress)
    curve = pearson(result.moments)
    return _Strength({"Mu": curve}, lambda v: v["Mu"], section.warnings)


def _by_solver(
    project: Project, study: IntactStudy, given: Mapping[str, Marginal], progress: Progress
) -> _Strength:
    section = ScatteredSection(project, study, given)
    if (count := sum(marginal.is_random for marginal in section.marginals.values())) > MOST_SOLVER_VARIABLES:
        raise InputError(
            f"gives {count} variables, and the solver takes {MOST_SOLVER_VARIABLES} inside a limit state; "
            "group more coarsely, or take the strength from its distribution",
            "grouping",
        )

    def collapse(values: Floats) -> float:
        progress.check()
        return float(
            section.realise(values).ultimate_MNm(section.elements, [DIRECTION_DEG[study.bending]])[0]
        )

    def moment(v: Values) -> Floats:
        # Points that differ only in their loads share one collapse.
        points = np.column_stack([v[name] for name in section.marginals])
        distinct, which = np.unique(points, axis=0, return_inverse=True)
        return np.array([collapse(values) for values in distinct])[which.ravel()]

    if math.isnan(collapse(section.means)):
        raise NoAnswer(danger("no-strength-to-study", direction=study.bending), *section.warnings)
    return _Strength(section.marginals, moment, section.warnings)
