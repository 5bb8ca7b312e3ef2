"""Studies of accidents and single collisions as plain data, for scripts and `--json`."""

from __future__ import annotations

from typing import Any, TypedDict

from hullgui.assessment.residual.collision import strike
from hullgui.assessment.residual.study import run_study
from hullgui.assessment.residual.study_result import StudyResult
from hullgui.damage.design_equations import CollisionEquations, Equations
from hullgui.damage.statistics import WeibullFit
from hullgui.model.accidents import AccidentKind, AccidentStudy, Collision, StudyMethod
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.project import Project
from hullgui.presentation.damage.samples import Cell, sample_columns
from hullgui.presentation.warnings.wording import WarnedJson, warnings_json
from hullgui.runtime.quantities import finite_or_none


class LossFitJson(TypedDict):
    """A Weibull distribution fitted to the losses, with its chi-squared test if the samples allow one."""

    shape: float
    scale_percent: float
    chi_squared: float | None
    degrees_of_freedom: int
    p_value: float | None


class LossHistogramJson(TypedDict):
    """The number of accidents whose loss lies between each edge and the next."""

    edges_percent: list[float]
    counts: list[int]


class LossStatisticsJson(TypedDict):
    """The losses of hogging or sagging strength, in percent of the intact moment. None has no value."""

    intact_MNm: float
    """By the same method as the accidents."""
    mean_loss_percent: float | None
    sd_loss_percent: float | None
    mean_interval_percent: list[float | None]
    """With 95 % confidence."""
    percentiles_percent: dict[str, float | None]
    """By "5", "25", "50", "75", "90", "95" and "99"."""
    largest_loss_percent: float | None
    mean_loss_unsevered_percent: float | None
    """Without the accidents that leave nothing that can bend, which otherwise count as 100 %."""
    mean_loss_parted_percent: float | None
    """With no axial force passed to the parts that accidents cut loose."""
    mean_loss_held_percent: float | None
    """With those parts held by the frames. `mean_loss_percent` is one of the two."""
    not_converged_samples: int
    histogram: LossHistogramJson
    exponential: LossFitJson | None
    weibull: LossFitJson | None


class CoefficientsJson(TypedDict, total=False):
    """A design equation's coefficients of x, x² and x³. A collision has the first two keys alone."""

    outer_shell: tuple[float, ...]
    both_shells: tuple[float, ...] | None
    """None for a single side."""
    outer_slope: float
    """Of the strength ratio against the share of the outer bottom's breadth that is lost."""
    inner_slope: float
    correction_factor: float
    """What the inner bottom counts for in the grounding damage index."""
    loss_by_index: tuple[float, ...]


class EquationsJson(TypedDict):
    """The design equations that gave the losses."""

    source: str
    """Either "derived" or "published"."""
    hogging: CoefficientsJson
    sagging: CoefficientsJson


class DamageStudyJson(WarnedJson):
    """What was run in a study of random accidents, and the strength that they take."""

    name: str
    kind: AccidentKind
    seed: int
    method: StudyMethod
    curves: CurveFamily
    fixed_axis: bool
    cut_edges: CutEdges
    held_by_frames: bool
    samples: int
    source: str
    """Either "imo" or "speed-and-mass"."""
    hogging: LossStatisticsJson
    sagging: LossStatisticsJson
    inner_hull_breach_probability: float | None
    """None for a single hull."""
    inner_hull_breach_interval: tuple[float, float] | None
    """With 95 % confidence."""
    severed_samples: int
    """With nothing left that can bend."""
    split_samples: int
    """With any part cut loose."""
    not_converged_samples: int
    equations: EquationsJson | None
    worst: list[dict[str, Cell]]
    """The ten worst samples, with the columns of the exported table."""


class CollisionDamageJson(WarnedJson):
    """The hole made by one collision."""

    energy_MJ: float
    """Absorbed by the struck ship's decks and bottoms."""
    penetration_m: float
    length_m: float
    goes_through: bool
    damage: Damage
    """An entry for a project's `damages`."""


def damage_study(project: Project, kind: AccidentKind, **settings: Any) -> DamageStudyJson:
    """Solve random accidents, and return the keys of `hullgui damage-study --json`.

    `settings` are `samples`, `seed`, `method`, `equations`, `source`, `curves`, `fixed_axis`, `cut_edges`
    and `held_by_frames`.
    """
    return study_json(run_study(project, AccidentStudy.checked(kind=kind, **settings)))


def collision_damage(project: Project, **settings: Any) -> CollisionDamageJson:
    """The hole made by one collision. `settings` change the keys of the project's `collision`."""
    result = strike(project, (project.collision or Collision()).replace(**settings))
    return {
        "energy_MJ": float(result.holes.energy_MJ[0]),
        "penetration_m": float(result.holes.penetration[0]),
        "length_m": float(result.holes.length[0]),
        "goes_through": bool(result.holes.goes_through[0]),
        "damage": result.damage("collision"),
        **warnings_json(result.warnings),
    }


def study_json(result: StudyResult) -> DamageStudyJson:
    """A study's result as plain data."""
    study, equations, worst = result.study, result.basis.equations, sample_columns(result, result.worst)
    return {
        "name": result.basis.name,
        "kind": study.kind,
        "seed": study.seed,
        "method": study.method,
        "curves": study.curves,
        "fixed_axis": study.fixed_axis or study.method == "paik-mansour",
        "cut_edges": study.cut_edges,
        "held_by_frames": study.held_by_frames,
        "samples": len(result),
        "source": study.source,
        "hogging": _losses(result, 0),
        "sagging": _losses(result, 1),
        "inner_hull_breach_probability": result.breach_probability,
        "inner_hull_breach_interval": result.breach_interval,
        "severed_samples": int(result.broken.sum()),
        "split_samples": int(result.split.sum()),
        "not_converged_samples": int(result.unsolved.sum()),
        "equations": _equations(study.equations, equations) if equations else None,
        "worst": [dict(zip(worst, row, strict=True)) for row in zip(*worst.values(), strict=True)],
        **warnings_json(result.warnings),
    }


def _losses(result: StudyResult, column: int) -> LossStatisticsJson:
    found = result.statistics[column]
    return {
        "intact_MNm": float(result.basis.intact_MNm[column]),
        "mean_loss_percent": finite_or_none(found.mean),
        "sd_loss_percent": finite_or_none(found.sd),
        "mean_interval_percent": [finite_or_none(limit) for limit in found.mean_interval],
        "percentiles_percent": {str(rank): finite_or_none(loss) for rank, loss in found.percentiles.items()},
        "largest_loss_percent": finite_or_none(found.largest),
        "mean_loss_unsevered_percent": result.mean_while_whole(column),
        "mean_loss_parted_percent": result.mean_losses(is_held=False)[column],
        "mean_loss_held_percent": result.mean_losses(is_held=True)[column],
        "not_converged_samples": len(result) - found.size,
        "histogram": {"edges_percent": found.edges.tolist(), "counts": found.counts.tolist()},
        "exponential": _fit(found.exponential) if found.exponential else None,
        "weibull": _fit(found.weibull) if found.weibull else None,
    }


def _fit(fit: WeibullFit) -> LossFitJson:
    return {
        "shape": fit.shape,
        "scale_percent": fit.scale,
        "chi_squared": finite_or_none(fit.chi_squared),
        "degrees_of_freedom": fit.degrees_of_freedom,
        "p_value": finite_or_none(fit.p_value),
    }


def _equations(source: str, equations: Equations) -> EquationsJson:
    def coefficients(column: int) -> CoefficientsJson:
        if isinstance(equations, CollisionEquations):
            both = equations.both[column] if equations.both else None
            return {"outer_shell": equations.outer[column], "both_shells": both}
        return {
            "outer_slope": equations.slopes.outer[column],
            "inner_slope": equations.slopes.inner[column],
            "correction_factor": float(equations.slopes.correction[column]),
            "loss_by_index": equations.quadratics[column],
        }

    return {"source": source, "hogging": coefficients(0), "sagging": coefficients(1)}
