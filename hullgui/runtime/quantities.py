"""Numbers as people read them, the same in the window, the terminal and the report."""

import math

NO_NUMBER = "–"


def number(value: float | None, digits: int = 4) -> str:
    """A number as text.

    At least `digits` significant digits, with thousands set apart; a dash for no value.
    """
    if value is None or not math.isfinite(value):
        return NO_NUMBER
    if value == 0:
        return "0"
    magnitude = math.floor(math.log10(abs(value)))
    if not -5 < magnitude < 12:
        return f"{value:.{digits - 1}e}"
    return f"{value:,.{max(0, digits - 1 - magnitude)}f}".replace(",", "\N{NO-BREAK SPACE}")


def quantity(value: float | None, unit: str, digits: int = 4) -> str:
    """A number with its unit; a dash alone for no value."""
    text = number(value, digits)
    return text if text == NO_NUMBER else f"{text}\N{NO-BREAK SPACE}{unit}"


def finite_or_none(value: float | None) -> float | None:
    """A number for JSON, or None if it has no finite value."""
    return float(value) if value is not None and math.isfinite(value) else None


def moment_unit(typical_MNm: float) -> tuple[str, float]:
    """The unit that suits moments of this size, and its factor from MN·m. Test girders read best in kN·m."""
    return ("kN·m", 1000.0) if abs(typical_MNm) < 10 else ("MN·m", 1.0)
