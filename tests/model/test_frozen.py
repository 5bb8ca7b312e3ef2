import copy
import pickle

from hullgui.model.section import Imperfections


def test_a_changed_copy_does_not_inherit_the_hash_that_was_kept():
    first, expected = Imperfections(), Imperfections(residual_stress_ratio=0.1)
    assert hash(first) != hash(expected)
    for changed in (
        first.replace(residual_stress_ratio=0.1),
        first.model_copy(update={"residual_stress_ratio": 0.1}),
        first.model_copy(update={"residual_stress_ratio": 0.1}, deep=True),
    ):
        assert changed in {expected}
    assert {copy.copy(first), pickle.loads(pickle.dumps(first))} == {first}
