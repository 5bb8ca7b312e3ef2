"""Every export reads back as the same section."""

import ezdxf
import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.files.dxf.tags import attached
from hullgui.files.section_exchange import export_section, import_section
from hullgui.model.base import Frozen
from hullgui.runtime.errors import InputError
from tests.files.sections import everything
from tests.support import case, plate, project_of, row

SUFFIXES = ["csv", "xlsx", "dxf"]


def through(project, path):
    export_section(project, path)
    return import_section(path)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_everything_survives(tmp_path, suffix):
    imported = through(everything(), tmp_path / f"maître couple 1.{suffix}")
    assert imported.project.model_dump() == everything().model_dump()
    assert (imported.notes, imported.skipped) == ((), ())


def test_data_too_long_for_one_entity_is_shared_among_several(tmp_path):
    curve = {"points": [(step / 700, min(step / 900, 1)) for step in range(2000)]}
    crowded = plate((0, 0), (200, 0), stiffeners=[row(500 * step + step % 7) for step in range(1, 150)])
    project = project_of([crowded]).replace(curves={"long": curve})
    back = through(project, tmp_path / "a.dxf").project
    assert back.curves == project.curves
    positions = [at for each in back.section.plates[0].stiffeners for at in each.positions_mm()]
    assert positions == [each["first_mm"] for each in crowded["stiffeners"]]
    entities = ezdxf.readfile(tmp_path / "a.dxf").modelspace()
    assert max(len(attached(entity)) for entity in entities) < 16_000


def test_the_sample_sets_every_field_so_that_a_new_one_cannot_be_forgotten():
    given, known = set(), set()

    def visit(value):
        if isinstance(value, Frozen):
            known.update((type(value), key) for key in type(value).model_fields)
            given.update((type(value), key) for key in value.model_fields_set)
            value = dict(value)
        for part in value.values() if isinstance(value, dict) else value if isinstance(value, tuple) else ():
            visit(part)

    project = everything()
    visit((project.section, project.ship, project.materials, project.curves))
    assert known == given


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("name", ["tanker", "dowling-2", "reckling-23"])
def test_the_ultimate_moments_are_kept(tmp_path, name, suffix):
    original = case(name)
    back = through(original, tmp_path / f"section.{suffix}").project
    for direction in (0, 180):
        before, after = (
            girder_of(project.structure).collapse(direction, False) for project in (original, back)
        )
        assert after.ultimate_MNm == pytest.approx(before.ultimate_MNm, rel=1e-3)


def test_what_cannot_be_exported_leaves_no_file(tmp_path):
    with pytest.raises(InputError, match=r"must end in \.csv, \.xlsx or \.dxf"):
        export_section(everything(), tmp_path / "a.txt")
    with pytest.raises(InputError, match="no plates"):
        export_section(project_of([]), tmp_path / "a.dxf")
    assert not list(tmp_path.iterdir())
