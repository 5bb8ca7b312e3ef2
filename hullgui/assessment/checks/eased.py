"""The constants of her rule that the user has changed so that she passes more easily."""

from __future__ import annotations

from collections.abc import Iterator

from hullgui.model.loads import Loads, RuleFactors
from hullgui.model.rules import RuleName
from hullgui.model.spaces import CorrosionFaces
from hullgui.runtime.warnings import ResultWarning, caution, info

_LATITUDE = 0.1
"""By this share, an unconfirmed default may well differ from the user's copy of the rule."""
_USUAL = RuleFactors()
_STEELS = ("steel_390", "steel_460")
_CONTAINER = ("container_wave", "container_material", "container_double_bottom")
_USED: dict[RuleName, tuple[str, ...]] = {
    "s11": (*_STEELS, "end_bending_MPa"),
    "s11a": (*_STEELS, *_CONTAINER),
    "csr": tuple(
        key
        for key in RuleFactors.model_fields
        if not key.startswith(("container_", "torque_", "end_bending", "still_water_shear"))
    ),
}
_CONFIRMED = (*_CONTAINER, "material", "neutral_axis_collision", "neutral_axis_grounding")
"""The factor at 390 MPa is confirmed too, but the rule itself lowers it after a fatigue assessment."""
_EASIER_WHEN_HIGHER = (
    "end_bending_MPa",
    "harbour_buckling",
    "collision_breadth_divisor",
    "grounding_divisor",
)


def eased_warnings(rule: RuleName, loads: Loads) -> Iterator[ResultWarning]:
    """A caution if a confirmed constant is eased at all, or an unconfirmed one by much."""
    pairs = {key: (getattr(loads.factors, key), getattr(_USUAL, key)) for key in _USED[rule]}
    if rule == "csr" and loads.corrosion_faces:
        pairs |= {key: (getattr(loads.corrosion_faces, key), usual) for key, usual in CorrosionFaces()}
    easings = {
        key: (own / usual - 1) * (1 if key.startswith(_EASIER_WHEN_HIGHER) else -1)
        for key, (own, usual) in pairs.items()
    }
    eased = {key: share for key, share in easings.items() if share > 1e-9}
    if any(share > _LATITUDE or key in _CONFIRMED for key, share in eased.items()):
        yield caution("constants-eased", count=len(eased), share=max(eased.values()))
    elif eased:
        yield info("constants-eased", count=len(eased), share=max(eased.values()))
