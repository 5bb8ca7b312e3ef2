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
SHORTEST_CSR_TANKER_M = 150.0
SHORTEST_CSR_BULK_CARRIER_M = 90.0


def proposed_rule(kind: ShipKind | None, length_m: float | None) -> RuleName:
    """The rule for a kind of ship. UR S11 covers every ship that has no rule of her own."""
    if kind == "container":
        return "s11a"
    if kind not in ("tanker", "bulk-carrier"):
        return "s11"
    shortest = SHORTEST_CSR_TANKER_M if kind == "tanker" else SHORTEST_CSR_BULK_CARRIER_M
    return "s11" if length_m is not None and length_m < shortest else "csr"
