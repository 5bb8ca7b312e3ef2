"""Steels and profiles by the names that drawings and tables give them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, TypeVar

from hullgui.model.catalogue import STEELS
from hullgui.model.materials import Material
from hullgui.model.profiles import BulbFlat, FlangedBar, FlatBar, Profile
from hullgui.runtime.errors import InputError

PROFILE_EXAMPLES = "HP 200x10, FB 150x12, T 400x11+150x15 or L 250x90x10/15"

_KIND_NAMES = {
    "bulb": "hp,bp,bf,bulb,bulb flat,bulb plate,bulb bar,bulb profile,hp bulb,holland profile,obp",
    "flat": "fb,fl,flat,flat bar,flats,fbar",
    "tee": "t,tee,t bar,tee bar,tb,t section,t profile,built up t,built up tee,fabricated t",
    "angle": "l,angle,angle bar,l bar,l section,l profile,ia,ua,ea,inverted angle,unequal angle",
}
_KINDS = {name.replace(" ", ""): kind for kind, names in _KIND_NAMES.items() for name in names.split(",")}
_KIND = "|".join(
    r"\.?".join(name) if len(name) == 2 else name.replace(" ", r"[\s_-]*")
    for name in sorted(",".join(_KIND_NAMES.values()).split(","), key=len, reverse=True)
)
_SIZE = r"\d{1,5}(?:[.,]\d+)?"
_SIZES = rf"{_SIZE}(?:\s*[x×х*+/]\s*{_SIZE}){{1,3}}"
_PROFILE = re.compile(
    rf"(?<![a-z])(?P<kind>{_KIND})[\s_.:-]*(?P<sizes>{_SIZES})"
    rf"|(?P<leading>{_SIZES})[\s_]*\(?(?P<last>{_KIND})(?![a-z])\.?\)?"
)
_PART = r"\(?(?:w|web|f|fl|flg|flange|fb|ff|face)\b\.?\)?"
_PART_NAMES = re.compile(
    rf"(?<=\d)\s*(?:mm\b|{_PART}(?=\s*[+/]))|(?:^|(?<=[+/]))\s*(?:web|w|flange|flg|f)[\s.:]*(?=\d)"
)

_FLANGE_FIRST = re.compile(
    r"\d\s*\(?(?:f|fl|flg|flange|ff|face)\b\.?\)?\s*[+/]|^\s*(?:flange|flg|f)[\s.:]*\d"
)

_YIELD_BY_CLASS = {"27": 265, "32": 315, "36": 355, "40": 390, "47": 460}
_SOCIETY = r"DNVGL|DNV|NV|VL|LRS?|GL|ABS?|BV|CCS|KR|NK|RINA|RI|RS|IRS|PRS|(?:ASTM)?A131M?"
_STEEL = re.compile(
    rf"(?P<society>(?:{_SOCIETY}){{0,2}})(?:GRADE|GR)?"
    r"(?:(?P<mild>K?[ABDE]|NS|NSS|MS|MILD|MILDSTEEL|NORMALSTRENGTH)"
    r"|(?P<letters>[KR]?[ADEF][HW]?|H|HTS?|HS|YP)?(?P<level>27|32|36|40|47)S?"
    r"|(?:[ADEF]H?|HT|YP)(?P<high>235|265|315|355|390|420|460|500|550|620|690))"
    r"(?:Z[1-3]5|TMCP|TM|BCA[12]?|COD|\+?N)*"
)
_STRUCTURAL_STEEL = re.compile(
    r"(?:EN10025\d?)?S(\d{3})(?:[JK][R0-2](?:G\d)?|G\d\d?|[MNQ]L?[1O]?|MC)?[HW]?(?:\+(?:N|M|AR|QT?))?(?:Z[1-3]5)?"
    r"|Q(\d{3})[A-E]?|([1-9]\d\d)(?:MPA|N/MM[2²])?",
    re.ASCII,
)

Entry = TypeVar("Entry")


def steel_named(name: str) -> Material | None:
    """A steel by a society's grade (AH36, NV-36, KA32), a mill's (S355J2), or its yield stress in MPa."""
    plain = re.sub(r"[\s_()-]|\.(?!\d)|(?<=[A-Z])/(?!MM)", "", name.upper()[:100])
    if plain in STEELS:
        return STEELS[plain]
    if plain == "ASTMA36":  # Named for its 36 ksi, and much weaker than the societies' A36.
        return Material(yield_MPa=250)
    if grade := _STEEL.fullmatch(plain):
        if grade["mild"]:
            return STEELS["A"]
        if grade["high"] or grade["society"] or grade["letters"]:
            return Material(yield_MPa=int(grade["high"] or _YIELD_BY_CLASS[grade["level"]]))
    stress = _STRUCTURAL_STEEL.fullmatch(plain)
    strength = int(stress[1] or stress[2] or stress[3]) if stress else 0
    return Material(yield_MPa=strength) if strength >= 100 else None


def profile_kind(word: str) -> str | None:
    """Flat, angle, tee or bulb, for a word such as "F.B." or "Bulb flat"."""
    return _KINDS.get(re.sub(r"[\s_.-]", "", word.casefold()))


def profile_named(name: str, anywhere: bool = False) -> Profile | None:
    """A profile by its designation, which with `anywhere` may be part of a longer name."""
    return read_designation(name, anywhere)[0]


def read_designation(name: str, anywhere: bool = False) -> tuple[Profile | None, str]:
    """The profile, and what had to be assumed to read it so, if anything."""
    text, assumed = _PART_NAMES.sub("", name.strip().casefold()[:200]).strip(), ""
    found = (_PROFILE.search if anywhere else _PROFILE.fullmatch)(text)
    kind = profile_kind(found["kind"] or found["last"]) if found else None
    if found:
        text = found["sizes"] or found["leading"]
    # A web and a face bar with no kind, or with "FB" for the face bar, make a built-up tee.
    pair = rf"{_SIZE}\s*[x×х*]\s*{_SIZE}"
    built_up = re.fullmatch(rf"{pair}\s*[+/]\s*(?:fb\s*)?{pair}\s*(?:{_PART})?", text)
    if built_up and kind in (None, "flat"):
        kind, assumed = "tee", "a web with a flange and no kind is taken as a tee"
    if kind is None:
        return None, ""
    sizes = [float(size.replace(",", ".")) for size in re.findall(_SIZE, text)]
    if len(sizes) not in ((2,) if kind in ("bulb", "flat") else (3, 4)):
        return None, ""
    if len(sizes) > 2 and min(sizes[:2]) >= max(sizes[2:]):
        # As rolled: overall height, flange width, web thickness and flange thickness.
        return profile_of(kind, sizes[0] - sizes[-1], sizes[2], sizes[1], sizes[-1]), assumed
    if len(sizes) == 3:
        return None, ""
    if _FLANGE_FIRST.search(name.casefold()[:200]):
        sizes = sizes[2:] + sizes[:2]
    ordered = upright(sizes)
    return profile_of(kind, *ordered), assumed if ordered == sizes else THICKNESS_FIRST


THICKNESS_FIRST = "the smaller size is taken as the thickness"


def upright(sizes_mm: list[float]) -> list[float]:
    """The sizes of a web, and of a flange if there is one, each with its thickness last."""
    return sorted(sizes_mm[:2], reverse=True) + sorted(sizes_mm[2:], reverse=True)


def profile_of(kind: str, *sizes_mm: float) -> Profile:
    """From the web's height and thickness, then the flange's width and thickness."""
    if kind == "bulb":
        return BulbFlat.checked(dict(zip(("height_mm", "thickness_mm"), sizes_mm, strict=False)))
    keys = ("web_height_mm", "web_thickness_mm", "flange_width_mm", "flange_thickness_mm")
    fields: dict[str, Any] = dict(zip(keys, sizes_mm, strict=False), kind=kind)
    return FlatBar.checked(fields) if kind == "flat" else FlangedBar.checked(fields)


@dataclass
class Library:
    """The steels and profiles of a section being read. Standard ones join it as they are named."""

    materials: dict[str, Material] = field(default_factory=dict)
    profiles: dict[str, Profile] = field(default_factory=dict)

    def steel(self, name: str) -> str:
        """The name under which the steel is kept, or an InputError."""
        if (known := known_as(name, self.materials)) is not None:
            return known
        steel = steel_named(name)
        if steel is None:
            raise InputError(
                f'unknown steel "{name[:60]}"; use a grade such as AH36, or give its yield stress'
            )
        return kept(self.materials, name, steel)

    def profile(self, name: str) -> str:
        if (known := known_as(name, self.profiles)) is not None:
            return known
        profile = profile_named(name)
        if profile is None:
            raise InputError(f'unknown profile "{name[:60]}"; define it, or write it like {PROFILE_EXAMPLES}')
        return kept(self.profiles, profile.label(), profile)


def known_as(name: str, entries: dict[str, Entry]) -> str | None:
    """The name itself, or the only one that differs from it in letter case alone."""
    if name in entries:
        return name
    alike = [known for known in entries if known.casefold() == name.casefold()]
    return alike[0] if len(alike) == 1 else None


def kept(entries: dict[str, Entry], name: str, entry: Entry) -> str:
    """Keep an entry under `name`, or under a numbered name if that one means something else."""
    candidate, number = name, 1
    while entries.setdefault(candidate, entry) != entry:
        number += 1
        candidate = f"{name} ({number})"
    return candidate
