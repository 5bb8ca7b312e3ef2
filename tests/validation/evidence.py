"""The kinds of evidence. Every comparison names one, as in `source=TEST("Frieze and Lin (1991)")`."""

from typing import NamedTuple


class Evidence(NamedTuple):
    """A kind of reference value. Call it to name a source of that kind."""

    title: str
    meaning: str
    """What the reference is."""

    def __call__(self, name, *, not_blind=""):
        return Source(self, name, not_blind)


class Source(NamedTuple):
    """Where a reference value comes from."""

    evidence: Evidence
    name: str
    not_blind: str
    """What was chosen with the reference value in view, if anything was."""


TEST = Evidence("Physical tests", "Measurements on real steel")
PROGRAM = Evidence("Other programs", "Others' programs, given the same problem")
PUBLISHED = Evidence("Published figures", "A paper's result, a formula or a catalogue")
HAND = Evidence("Hand calculations", "Exact answers to simple cases")
RECOMPUTED = Evidence("Recomputations", "The same method, coded again or simulated")
NO_TEST = Evidence("No test", "An input chosen to match, or HullGUI itself")
KINDS = (TEST, PROGRAM, PUBLISHED, HAND, RECOMPUTED, NO_TEST)
