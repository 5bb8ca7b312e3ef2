import pytest

from tests.validation.evidence import TEST
from tests.validation.make_table import summary_row, table_row

ROW = {"what": "Girder", "unit": "", "rel": None, "abs": None, "source": "A test", "subject": "Girders"}


def test_a_comparison_must_name_its_kind_of_evidence(compare):
    with pytest.raises(AssertionError, match="Name the kind"):
        compare("Girder", 1.0, 1.0, source="A test", rel=0.1)


def test_a_comparison_that_was_not_blind_says_so_beside_its_figure():
    row = table_row(ROW | {"ours": 90.0, "reference": 100.0, "not_blind": "the mesh was chosen later"})
    assert "-10.00 %, **not blind**" in row and "the mesh was chosen later" in row


def test_the_summary_counts_low_results_as_well_as_high_ones():
    rows = [ROW | {"ours": ours, "reference": 100.0} for ours in (80.0, 101.0, 105.0)]
    assert summary_row(TEST, rows).endswith("| 3 | 5.0 % | 20.0 %: Girders |")
