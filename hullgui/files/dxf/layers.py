"""What each layer of a drawing stands for, as far as its name tells."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from hullgui.files.designations import profile_named, steel_named
from hullgui.runtime.errors import InputError

Role = Literal["plates", "stiffeners", "skip"]

_NUMBER = r"(\d{1,3}(?:[.,]\d+)?)"
_THICKNESS = (
    re.compile(rf"(?<![\d.,x]){_NUMBER}[ _]?mm(?![a-z])"),
    re.compile(rf"(?<![a-z])(?:t|tp|thk|thickness|pl)[ _=-]?{_NUMBER}(?![\dx.,])"),
)
_ANNOTATION = re.compile(
    r"(?<![a-z])(defpoints|dims?|dimensions?|te?xts?|hatch\w*|cent(er|re)(lines?)?|cl|ax[ie]s|grid|title\w*|"
    r"border|sheet|hidden|seams?|welds?|anno\w*|notes?|labels?|construction|baseline|waterline|viewports?|marks|"
    r"waterlines|[dl]?wl|draughts?|leaders?|details?)(?![a-z])"
)
_CENTRELINE = re.compile(r"(?<![a-z])(cent(er|re)[ _-]?(lines?)?|c[./]?l|ax[ie]s)(?![a-z])")
_STRUCTURE = re.compile(r"girder|bulkhead|bhd|plate|plating|keel|shell|deck")
_TRANSVERSE = re.compile(
    r"(?<![a-z])(frames|web[ _-]?frames?|floors?|brackets?|bkts?|knees?|beams?|pillars?|stanchions?|"
    r"transverses|(rahmen)?spanten|trans(v|verse)?[ _.-]*(bulkheads?|bhds?|webs?)|"
    r"deck[ _-]transverse)(?![a-z])"
)
_MAYBE_TRANSVERSE = re.compile(r"(?<![a-z])(frame|transverse|transv?)(?![a-z])")
"""These also say where a section is cut, or how its plating is framed."""
_LENGTHWISE = re.compile(r"(?<![a-z])(long(s|l|itudinals?)?|girders?)(?![a-z])")
_STIFFENING = re.compile(r"(?<![a-z])(stiffeners?|stiffs?|longitudinals|longs|profiles)(?![a-z])")


@dataclass(frozen=True)
class DxfLayer:
    """How a layer is read. None leaves a matter to each line's own data, or to an assumption."""

    role: Role
    thickness_mm: float | None = None
    """Of plates, or of stiffeners that take their shape from the drawing."""
    steel: str | None = None
    profile: str | None = None


def is_centreline_layer(name: str) -> bool:
    return bool(_CENTRELINE.search(name.casefold())) and not _STRUCTURE.search(name.casefold())


def is_transverse_layer(name: str) -> bool:
    """Whether it is named for web frames, floors, brackets or the like, which a section shows in view."""
    plain = name.casefold()
    is_likely = _MAYBE_TRANSVERSE.search(plain) and not _STRUCTURE.search(plain)
    return bool(_TRANSVERSE.search(plain) or is_likely) and not (
        _LENGTHWISE.search(plain) or _ANNOTATION.search(plain)
    )


def layer_from_name(name: str, is_shown: bool) -> DxfLayer:
    """Such as "DECK 12mm AH36", "t=12.5", "PL12" or "HP200x10"."""
    plain = name.casefold()
    try:
        profile = profile_named(plain, anywhere=True)
    except InputError:
        profile = None
    found = next(filter(None, (pattern.search(plain) for pattern in _THICKNESS)), None)
    thickness = float(found[1].replace(",", ".")) if found and not profile else None
    # A lone letter is a grade only after a size, and a lone number never.
    words = [word for word in re.split(r"[\s_()-]+", name) if len(word) > 1 and not word.isdigit()]
    words += re.findall(r"(?:\dmm|x[\d.]+)[ _]([abde])$", plain)
    steel = next((word.upper() for word in words if steel_named(word)), None)
    role: Role = "stiffeners" if profile or _STIFFENING.search(plain) else "plates"
    is_annotation = _ANNOTATION.search(plain) and not (thickness or profile or _STRUCTURE.search(plain))
    return DxfLayer(
        role if is_shown and not is_annotation else "skip",
        thickness or None,
        steel,
        profile.label() if profile else None,
    )
