"""The scantling table's columns, and the field of the section that each one holds in each type of row."""

from __future__ import annotations

from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.headings import optional_column as _column

Path = tuple[str | int, ...]
"""The way to a value within a member's data."""


def _end(axis: str, number: int) -> WantedColumn:
    words = ("start", "from", "begin", "a") if number == 1 else ("end", "to", "b")
    aliases = [f"{axis} {word},{word} {axis}" for word in words] + [axis] * (number == 1)
    return _column(
        f"{axis}{number}", "m", ",".join(aliases), "coordinate point position plate strake node edge"
    )


_IMPERFECTIONS = (
    _column("residual_stress_ratio"),
    _column("plate_deflection_ratio"),
    _column("stiffener_bow_ratio"),
    _column("residual_stress_in_tension"),
    _column("hard_corners"),
)
_FRAME_SPACING = _column(
    "frame_spacing",
    "mm",
    "span,web frame spacing,frames,frame pitch,unsupported length",
    "stiffener transverse",
    "span frame",
)

COLUMNS = (
    _column("type", "", "record,row type"),
    _column(
        "name",
        "",
        "id,label,member,strake,plate name,item,description,part,element,location",
        "number structural panel",
    ),
    _column("value"),
    _end("y", 1),
    _end("z", 1),
    _end("y", 2),
    _end("z", 2),
    _column("arc", "deg", "arc angle", clues="arc radius"),
    _column(
        "thickness",
        "mm",
        "t,tp,thk,thick,plate thickness,gross thickness,t plate,t net,t gross,"
        "dicke,blechdicke,dikte,plaatdikte",
        "as built actual offered nominal required grs strake shell",
    ),
    _column(
        "material",
        "",
        "steel,grade,steel grade,mat,plate material,quality,werkstoff,materiaal",
        "type class strake",
        "material steel grade",
    ),
    _column("plate", "", "on plate"),
    _column(
        "profile",
        "",
        "stiffener,stiffeners,stiffener profile,longitudinal,longitudinals,section,size,scantling,"
        "profil,steife,profiel,verstijver",
        "sizes scantlings designation dimensions name",
        "profile",
    ),
    _column(
        "stiffener_material",
        "",
        "stiffener steel,stiffener grade,profile material,profile grade,profile steel,"
        "longitudinal material,longitudinal grade,longitudinal steel",
        "quality",
    ),
    _column(
        "first",
        "mm",
        "first stiffener,offset,1st",
        "longitudinal position distance at from start edge to",
        "first offset",
    ),
    _column(
        "spacing",
        "mm",
        "s,stiffener spacing,pitch,spaced,abstand,steifenabstand,steek",
        "longitudinal profile",
        "spacing pitch spaced",
    ),
    _column(
        "count",
        "",
        "n,number of stiffeners,no of stiffeners,stiffener count,qty,quantity,number of longitudinals,"
        "number of profiles,pcs",
        clues="count qty quantity",
        is_additive=True,
    ),
    _column("side", "", "stiffener side", "longitudinal profile", "orientation facing"),
    _column("continuous"),
    _column(
        "yield",
        "MPa",
        "yield stress,yield strength,ReH,fy,sigma y,σy",
        "minimum min specified plate material steel point",
        "yield reh",
    ),
    _column("youngs_modulus", "MPa", "E,modulus,elastic modulus,E modulus"),
    _column("kind", "", "shape,profile kind,profile type,stiffener type,longitudinal type,section type"),
    _column("web", "", "web size,web plate", "stiffener longitudinal"),
    _column("flange", "", "flange size,face plate,face bar,face flat", "stiffener longitudinal"),
    _column(
        "web_height", "mm", "hw,height,web depth,web h,dw,stiffener depth", "stiffener profile longitudinal"
    ),
    _column(
        "web_thickness",
        "mm",
        "tw,web t,stiffener thickness,stiffener t,profile thickness",
        "longitudinal net gross",
    ),
    _column(
        "flange_width", "mm", "bf,flange breadth,flange b,wf,face width", "stiffener profile plate", "flange"
    ),
    _column(
        "flange_thickness", "mm", "tf,flange t,face thickness", "stiffener profile plate net gross", "flange"
    ),
    _column("framing", qualifiers="system type"),
    _FRAME_SPACING,
    _column("group"),
    _column(
        "corrosion",
        "mm",
        "tc,corrosion addition,corrosion allowance,t corr,corr",
        "margin add plate total",
        "corrosion wastage",
    ),
    _column("from", "mm"),
    _column("to", "mm"),
    _column("reach", "mm"),
    _column("removed"),
    _column("area", "cm²"),
    _column("curve"),
    _column("locked"),
    _column("changes_with"),
    _column("strain_ratio"),
    _column("stress_ratio"),
    *_IMPERFECTIONS,
)
COORDINATES = ("y1", "z1", "y2", "z2")
DRAWING_AXES = (_end("x", 1), _end("x", 2))
"""Tables made from a drawing may run x across and y up."""

SETTINGS = (
    _column("name", "", "project,title"),
    _column("length", "m", "ship length,L"),
    _column("breadth", "m", "beam,B"),
    _column("depth", "m", "D"),
    _column("draught", "m", "draft,T"),
    _column("block_coefficient", "", "Cb"),
    _column("waterplane_coefficient", "", "Cw"),
    _column("bow_flare", "", "fBow"),
    _column("ship_kind", "", "kind of ship"),
    _column("rules"),
    _column("mirror", "", "mirrored,symmetric,half section"),
    _FRAME_SPACING,
    _column("corrosion_basis"),
    _column("wastage_ratio"),
    *_IMPERFECTIONS,
)
SETTING_FIELDS: dict[str, Path] = {
    "name": ("name",),
    **{key: ("ship", f"{key}_m") for key in ("length", "breadth", "depth", "draught")},
    "block_coefficient": ("ship", "block_coefficient"),
    **{key: ("ship", key) for key in ("waterplane_coefficient", "bow_flare", "rules")},
    "ship_kind": ("ship", "kind"),
    "mirror": ("section", "mirror"),
    "frame_spacing": ("section", "frame_spacing_mm"),
    "corrosion_basis": ("section", "corrosion", "basis"),
    "wastage_ratio": ("section", "corrosion", "wastage_ratio"),
    **{column.key: ("section", "imperfections", column.key) for column in _IMPERFECTIONS},
}


def _same(*keys: str, suffix: str = "") -> dict[str, Path]:
    return {key: (key + suffix,) for key in keys}


PROFILE_SIZES = ("web_height", "web_thickness", "flange_width", "flange_thickness")
_AT: dict[str, Path] = {"y1": ("at_m", 0), "z1": ("at_m", 1)}
_SIZING: dict[str, Path] = {"locked": ("sizing", "locked"), "changes_with": ("sizing", "group")}
FIELDS: dict[str, dict[str, Path]] = {
    "setting": _same("name", "value"),
    "material": _same("name") | _same("yield", "youngs_modulus", suffix="_MPa"),
    "profile": _same("name", "kind") | _same(*PROFILE_SIZES, suffix="_mm"),
    "curve": _same("name", "strain_ratio", "stress_ratio"),
    "group": _same("name", "corrosion"),
    "plate": {
        **{"y1": ("start_m", 0), "z1": ("start_m", 1), "y2": ("end_m", 0), "z2": ("end_m", 1)},
        **_same("arc", suffix="_deg"),
        **_same("thickness", "frame_spacing", suffix="_mm"),
        **_same("name", "material", "framing", "group", "corrosion", "curve"),
        **{column.key: ("imperfections", column.key) for column in _IMPERFECTIONS},
        **_SIZING,
    },
    "stiffeners": _same("first", "spacing", suffix="_mm")
    | _same("plate", "profile", "material", "count", "side", "continuous", "corrosion", "curve")
    | _SIZING,
    "opening": _same("plate") | _same("from", "to", suffix="_mm"),
    "hard corner": _AT | _same("reach", suffix="_mm") | _same("removed"),
    "lumped corner": _AT | _same("name", "material") | _same("area", suffix="_cm2"),
    "cell use": _AT | {"kind": ("use",)},
}

TEXTS = {"name", "material", "stiffener_material", "plate", "profile", "group", "curve", "changes_with"}
WORDS = {"type", "side", "kind", "framing", "hard_corners", "corrosion_basis", "ship_kind", "rules"}
"""One of a few words, in any letter case."""
FLAGS = {"continuous", "locked", "removed", "mirror", "residual_stress_in_tension"}
