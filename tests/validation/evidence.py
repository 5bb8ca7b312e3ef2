"""The kinds of evidence. Every comparison names one, as in `source=TEST("Frieze and Lin (1991)")`."""

from typing import NamedTuple


class Evidence(NamedTuple):
    """A kind of reference value. Call it to name a source of that kind."""

    title: str
    meaning: str
    """What the reference is, and so what agreement with it shows."""

    def __call__(self, name, *, not_blind=""):
        return Source(self, name, not_blind)


class Source(NamedTuple):
    """Where a reference value comes from."""

    evidence: Evidence
    name: str
    not_blind: str
    """What was chosen with the reference value in view, if anything was."""


TEST = Evidence("Physical tests", "Measured on real steel. Only these check the physics.")
PROGRAM = Evidence("Other programs", "Written by others, and given the same problem.")
PUBLISHED = Evidence("Published figures", "A paper's own calculation, a design formula or a catalogue.")
HAND = Evidence("Hand calculations", "Exact answers to simple cases. They check the arithmetic.")
RECOMPUTED = Evidence("Recomputations", "The same method, coded again or simulated. They check the code.")
NO_TEST = Evidence("No test", "An input was chosen to match, or HullGUI is compared with itself.")
KINDS = (TEST, PROGRAM, PUBLISHED, HAND, RECOMPUTED, NO_TEST)
