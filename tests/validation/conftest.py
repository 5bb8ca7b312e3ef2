import pytest

from tests.validation.evidence import Source


@pytest.fixture
def compare(record_property):
    """Check a result against an outside value, and record both for the validation table.

    With no tolerance, the pair is recorded as a known disagreement.
    """

    def check(what, ours, reference, *, source, unit="", rel=None, abs=None):
        assert isinstance(source, Source), f"Name the kind of {source!r}: see tests/validation/evidence.py"
        entry = {"what": what, "ours": float(ours), "reference": float(reference), "unit": unit}
        entry |= {"evidence": source.evidence.title, "source": source.name, "not_blind": source.not_blind}
        record_property("comparison", entry | {"rel": rel, "abs": abs})
        if rel is not None or abs is not None:
            assert ours == pytest.approx(reference, rel=rel or 0, abs=abs or 0), what

    return check
