"""The kinds of ship, and the rule that each is checked by."""

from __future__ import annotations

from typing import Literal

ShipKind = Literal["general", "container", "tanker", "bulk-carrier", "naval"]
RuleName = Literal["s11", "s11a", "csr"]

KIND_LABELS: dict[ShipKind, str] = {
    "general": "Other merchant ship",
    "container": "Container ship",
    "tanker": "Oil tanker",
    "bulk-carrier": "Bulk carrier",
    "naval": "Naval ship",
}
RULE_LABELS: dict[RuleName, str] = {"s11": "UR S11", "s11a": "UR S11A", "csr": "CSR"}
_OWN_RULES: dict[ShipKind | None, tuple[RuleName, float]] = {
    "container": ("s11a", 90.0),
    "tanker": ("csr", 150.0),
    "bulk-carrier": ("csr", 90.0),
}
"""The kinds that have a rule of their own, and the length in metres from which it holds."""


def proposed_rule(kind: ShipKind | None, length_m: float | None) -> RuleName:
    """The rule for a kind of ship. UR S11 covers every ship that has no rule of her own."""
    rule, shortest_m = _OWN_RULES.get(kind, ("s11", 0.0))
    return "s11" if length_m is not None and length_m < shortest_m else rule
