"""What a CAD program hides, and which of its lines are broken and so stand for no cut steel."""

from __future__ import annotations

import re
from typing import Any, Literal

from ezdxf.lldxf.encoding import decode_dxf_unicode

LineStyle = Literal["solid", "chain", "dashed"]

WHY_NOT_STEEL: dict[LineStyle, str] = {
    "chain": "a chain line, taken for an axis",
    "dashed": "a dashed line, taken for something behind the section",
}

# AutoCAD's names in English, German, French and Spanish, and those of ISO 128 and JIS.
_CHAIN = re.compile(
    r"CENT(ER|RE|RO)|DASH.?DOT|DOT.?DASH|PHANTOM|DIVIDE|BORDER|CHAIN|MITTE|STRICHPUNKT|^AXES?|FANTOME|"
    r"ISO.?(0[45689]|1[0-5])|^JIS_0[89]"
)
_DASHED = re.compile(r"HID(DEN|E)|DASH|^DOT|VERDECKT|STRICHL|GESTRICHELT|CACH[EÉ]|OCULT|ISO.?0[237]|^JIS_02")
_DASH_LENGTH = 49
"""The group code of a dash, a dot or, when negative, a gap."""


class Visibility:
    """A drawing's tables of layers and line types. Names are matched in any letter case."""

    def __init__(self, document: Any) -> None:
        self._layers = {_key(layer.dxf.name): layer for layer in document.layers}
        self._styles = {_key(linetype.dxf.name): _by_pattern(linetype) for linetype in document.linetypes}

    def is_frozen(self, layer: str) -> bool:
        return _key(layer) in self._layers and bool(self._layers[_key(layer)].is_frozen())

    def is_hidden(self, layer: str) -> bool:
        """Frozen or switched off."""
        return self.is_frozen(layer) or (_key(layer) in self._layers and self._layers[_key(layer)].is_off())

    def style(self, linetype: str, layer: str, of_block: LineStyle) -> LineStyle:
        """How a line is drawn, with BYLAYER and BYBLOCK followed."""
        if linetype.upper() == "BYBLOCK":
            return of_block
        if linetype.upper() == "BYLAYER":
            entry = self._layers.get(_key(layer))
            linetype = "" if entry is None else entry.dxf.linetype
        name = linetype.rpartition("|")[2].upper()  # A bound reference puts its own name in front.
        if _CHAIN.search(name):
            return "chain"
        return "dashed" if _DASHED.search(name) else self._styles.get(_key(linetype), "solid")


def _key(name: str) -> str:
    return str(decode_dxf_unicode(name)).casefold()


def _by_pattern(linetype: Any) -> LineStyle:
    lengths = [tag.value for tag in linetype.pattern_tags.tags if tag.code == _DASH_LENGTH]
    if not any(length < 0 for length in lengths):
        return "solid"
    return "chain" if len({length for length in lengths if length >= 0}) > 1 else "dashed"
