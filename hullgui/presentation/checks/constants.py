"""The constants of each rule that a user may change, with their standing, and what the checks leave out."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.editing.paths import value_at
from hullgui.model.loads import Loads
from hullgui.model.rules import RuleName
from hullgui.model.spaces import CorrosionFaces
from hullgui.presentation.tables import Table

NOT_CHECKED = (
    "These are checks of the hull girder alone, and no approval. They leave out local scantlings under "
    "pressure, least thicknesses and proportions, transverse strength, the finite element analysis of the "
    "holds, fatigue, torsion, whipping, slamming and sloshing, and the shear corrections at bulkheads."
)
UNCONFIRMED_MEANS = "An unconfirmed constant has not been checked against the rule's own text."


class RuleConstant(NamedTuple):
    """A number of a rule that the project holds."""

    path: str
    """Within the loads."""
    label: str
    is_confirmed: bool = False

    @property
    def standing(self) -> str:
        return "confirmed" if self.is_confirmed else "unconfirmed"


_ALL_RULES = (
    RuleConstant("factors.still_water_shear", "Assumed still-water shear, times moment / length"),
    RuleConstant("factors.steel_390", "Material factor k at 390 MPa", True),
    RuleConstant("factors.steel_460", "Material factor k at 460 MPa"),
)
_CSR_ULTIMATE = (
    RuleConstant("factors.heading", "Heading factor on the wave moment"),
    RuleConstant("factors.still_water", "Ultimate: factor on the still-water moment"),
    RuleConstant("factors.wave", "Ultimate: factor on the wave moment"),
    RuleConstant("factors.material", "Ultimate: material factor", True),
    RuleConstant("factors.double_bottom_hogging", "Ultimate: double bottom in hogging"),
    RuleConstant("factors.double_bottom_sagging", "Ultimate: double bottom in sagging"),
)
_S11 = (RuleConstant("factors.end_bending_MPa", "Permissible stress at her ends, times k (MPa)"),)
_CONTAINER = (
    RuleConstant("factors.container_wave", "Ultimate: factor on the wave moment", True),
    RuleConstant("factors.container_material", "Ultimate: material factor", True),
    RuleConstant("factors.container_double_bottom", "Ultimate: double bottom in hogging", True),
)
_CSR = (
    RuleConstant("factors.least_total_moment", "Least total moment, times C L² B (Cb + 0.7)"),
    RuleConstant("factors.least_sagging_share", "Least still-water moment: share in sagging"),
    RuleConstant("factors.sagging_wave", "Sagging wave moment, times (Cb + 0.7) / Cb"),
    RuleConstant("factors.net_modulus_share", "Least net modulus and inertia, times the gross"),
    RuleConstant("factors.flooded_wave", "Share of the wave loads with a hold flooded"),
    RuleConstant("factors.harbour_buckling", "Buckling: allowed usage in harbour"),
    RuleConstant("factors.residual_still_water", "Residual: factor on the still-water moment"),
    RuleConstant("factors.residual_wave", "Residual: factor on the wave moment"),
    RuleConstant("factors.neutral_axis_collision", "Residual: neutral axis, collision", True),
    RuleConstant("factors.neutral_axis_grounding", "Residual: neutral axis, grounding", True),
    RuleConstant("factors.collision_height_single_side", "Collision: height / depth, single side"),
    RuleConstant("factors.collision_height_double_side", "Collision: height / depth, double side"),
    RuleConstant("factors.collision_breadth_divisor", "Collision: her breadth / its penetration"),
    RuleConstant("factors.grounding_breadth", "Grounding: its breadth / her breadth"),
    RuleConstant("factors.grounding_divisor_tanker", "Grounding: her breadth / its height, tanker"),
    RuleConstant(
        "factors.grounding_divisor_bulk_carrier", "Grounding: her breadth / its height, bulk carrier"
    ),
    RuleConstant("factors.grounding_highest_m", "Grounding: greatest height (m)"),
    RuleConstant("factors.bulk_cargo_density_t_m3", "Buckling: density of bulk cargo (t/m³)"),
)
_FACES = {
    "ballast_mm": "ballast tank",
    "ballast_top_mm": "ballast tank, upper 3 m",
    "ballast_face_plate_mm": "face plate in a ballast tank",
    "ballast_face_plate_top_mm": "face plate in a ballast tank, upper 3 m",
    "cargo_oil_mm": "cargo oil tank",
    "cargo_oil_top_mm": "cargo oil tank, upper 3 m",
    "cargo_oil_bottom_mm": "bottom of a cargo oil tank",
    "cargo_oil_face_plate_mm": "face plate in a cargo oil tank",
    "weather_deck_mm": "weather deck",
    "weather_mm": "other plating in the weather",
    "sea_mm": "sea",
    "waterline_mm": "sea, between ballast and scantling draught",
    "void_mm": "void, fuel and fresh water",
    "dry_mm": "dry space",
    "hold_bottom_mm": "bulk hold, inner bottom and hopper",
    "hold_mm": "bulk hold",
    "hold_upper_mm": "bulk hold, upper part",
}
_CORROSION = tuple(
    RuleConstant(f"corrosion_faces.{key}", f"Corrosion: {label} (mm)") for key, label in _FACES.items()
)
RULE_CONSTANTS: dict[RuleName, tuple[RuleConstant, ...]] = {
    "s11": (*_S11, *_CSR_ULTIMATE, *_ALL_RULES),
    "s11a": (*_CONTAINER, *_ALL_RULES),
    "csr": (*_CSR_ULTIMATE, *_CSR, *_ALL_RULES, *_CORROSION),
}


def with_defaults(loads: Loads) -> Loads:
    """The loads with a value at the path of every constant."""
    return loads if loads.corrosion_faces else loads.replace(corrosion_faces=CorrosionFaces())


def constant_records(loads: Loads, rule: RuleName) -> list[dict[str, str | float]]:
    """Each constant of a rule, by the keys `label`, `standing`, `value` and `default`."""
    own, defaults = with_defaults(loads), with_defaults(Loads())
    return [
        {
            "label": each.label,
            "standing": each.standing,
            "value": value_at(own, each.path),
            "default": value_at(defaults, each.path),
        }
        for each in RULE_CONSTANTS[rule]
    ]


def constants_table(loads: Loads, rule: RuleName) -> Table:
    """Each constant of a rule, with its default and the standing of that default."""
    rows = [
        (str(each["label"]), str(each["standing"]), f"{each['default']:g}", f"{each['value']:g}")
        for each in constant_records(loads, rule)
    ]
    return Table("The rule's constants", ("Constant", "The default is", "Default", "Used"), rows, 2)
