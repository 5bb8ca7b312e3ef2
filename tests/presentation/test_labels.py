from itertools import combinations

import numpy as np
import pytest
import shapely
from shapely import affinity

from hullgui.files.project_file import load
from hullgui.model.figure import figure_of
from hullgui.model.project import Project
from hullgui.presentation.labels.layout import lay_out_labels
from hullgui.presentation.labels.spots import LabelSheet
from hullgui.presentation.labels.subjects import LABEL_KINDS
from hullgui.runtime.folders import SAMPLES
from tests.random_sections import random_project
from tests.support import plate, project_of, row

HEIGHT = 12.0


def sheet_for(structure, zoom=1.0, at=(0.5, 0.5)):
    y0, z0, y1, z1 = figure_of(structure).bounds
    scale = zoom * min(600 / max(y1 - y0, 1), 440 / max(z1 - z0, 1))
    origin = (350 - scale * (y0 + at[0] * (y1 - y0)), 270 + scale * (z0 + at[1] * (z1 - z0)))
    return LabelSheet(origin, scale, (0, 0, 700, 540), HEIGHT, lambda text: 6.0 * len(text))


def laid_out(plates, kinds=LABEL_KINDS, **section):
    structure = project_of(plates, **section).structure
    return lay_out_labels(structure, kinds, sheet_for(structure))


def assert_clear(structure, sheet):
    layout, figure = lay_out_labels(structure, LABEL_KINDS, sheet), figure_of(structure)
    boxes = []
    for label in layout.labels:
        half = sheet.width_of(label.subject.text) / 2
        box = affinity.rotate(shapely.box(-half, -HEIGHT / 2, half, HEIGHT / 2), -label.turn_deg)
        boxes.append(affinity.translate(box, *label.centre))
        assert -90 < label.turn_deg <= 90
    leaders = [shapely.LineString(label.leader) for label in layout.labels if label.leader is not None]
    assert shapely.covers(shapely.box(*sheet.frame), boxes + leaders).all()
    # A leader ends on the edge of its own text.
    inner = shapely.buffer(np.array(boxes, dtype=object), -1e-6)
    assert not any(first.intersects(second) for first, second in combinations([*inner, *leaders], 2))
    for strokes in (figure.plating, figure.profiles):
        lines = shapely.linestrings(sheet.place(strokes.ends.reshape(-1, 2, 2)))
        steel = shapely.buffer(lines, strokes.thickness * sheet.scale / 2, cap_style="flat")
        assert not shapely.STRtree(steel).query(np.array(boxes, dtype=object), "intersects").size
    for label in layout.labels:
        if line := label.subject.line:
            x, y = label.centre if label.leader is None else label.leader[0]
            across, up = (x - sheet.origin[0]) / sheet.scale, (sheet.origin[1] - y) / sheet.scale
            gap = min(line.distance_to((side * across, up)) for side in (1, -1))
            assert (gap - label.subject.thickness_m / 2) * sheet.scale < (
                HEIGHT if label.leader is None else 1e-6
            )
    return layout


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.hull")), ids=lambda path: path.stem)
def test_no_label_of_a_sample_touches_steel_or_another(path):
    if (project := load(path)).has_plates:
        layout = assert_clear(project.structure, sheet_for(project.structure))
        assert len(layout.labels) > len(layout.left_out)


@pytest.mark.parametrize("seed", range(12))
def test_nor_on_a_random_section_at_any_zoom(seed):
    structure = random_project(seed).structure
    assert assert_clear(structure, sheet_for(structure)).labels
    for zoom in (0.2, 4, 300):
        assert_clear(structure, sheet_for(structure, zoom, (seed % 2, 0.5)))


def test_of_a_thousand_plates_each_is_labelled_or_listed():
    plates = [
        plate((y, z), (y + 1, z), 10 + (y + z) % 7, stiffeners=[row(300, 400, 2)])
        for y in range(40)
        for z in range(25)
    ]
    structure = project_of(plates).structure
    layout = assert_clear(structure, sheet_for(structure))
    subjects = [label.subject for label in layout.labels] + layout.left_out
    assert layout.labels
    assert sorted(index for each in subjects for index in each.plates) == sorted(2 * list(range(1000)))


ROW = "5 × T 400×11 + 150×15 @ 820"
HALF = [plate((0, 0), (5, 0), 18.5, stiffeners=[row(400, 820, 5)]), plate((5, 0), (5, 5), 12)]


def test_a_mirrored_section_has_its_plates_to_port_and_its_rows_to_starboard():
    places = {label.subject.text: label.centre[0] for label in laid_out(HALF, mirror=True).labels}
    assert places.keys() == {"18.5 steel", "12 steel", ROW}
    assert places[ROW] < 350 < places["18.5 steel"]


def test_a_view_of_one_half_has_all_its_labels():
    structure = project_of(HALF, mirror=True).structure
    for at in (0, 1):
        assert len(lay_out_labels(structure, LABEL_KINDS, sheet_for(structure, 2, (at, 0.1))).labels) == 3


@pytest.mark.parametrize(
    ("kinds", "texts"),
    [(["thickness"], {"18.5", "12"}), (["steel"], {"steel"}), (["profile"], {ROW}), ([], set())],
)
def test_each_kind_is_switched_by_itself(kinds, texts):
    assert {label.subject.text for label in laid_out(HALF, kinds).labels} == texts


def test_like_strakes_share_a_label_and_a_tick_marks_a_change():
    layout = laid_out([plate((0, 0), (2, 0), 10), plate((4, 0), (2, 0), 10), plate((4, 0), (8, 0), 12)])
    assert sorted(label.subject.plates for label in layout.labels) == [(0, 1), (2,)]
    assert layout.seams.mean(axis=1) == pytest.approx(np.array([[350, 270]]))


def test_a_section_without_plates_has_no_labels():
    sheet = sheet_for(project_of(HALF).structure)
    assert lay_out_labels(project_of([], mirror=True).structure, LABEL_KINDS, sheet).labels == []


def test_a_steel_named_by_a_number_is_set_apart_from_the_thickness():
    section = {"frame_spacing_mm": 4000, "plates": [plate((0, 0), (8, 0), 8, material="235")]}
    structure = Project.checked(materials={"235": {"yield_MPa": 235}}, section=section).structure
    (label,) = lay_out_labels(structure, LABEL_KINDS, sheet_for(structure)).labels
    assert label.subject.text == "8 (235)"
