import gc
import time
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest

from hullgui.assessment.section.analysis import KEPT_DAMAGES, analysis_of, girder_of
from hullgui.assessment.section.resistance import resistance_of
from hullgui.model.damage import Box, Damage
from hullgui.model.figure import figure_of
from hullgui.model.method import Method
from hullgui.model.project import KEPT_MEMBERS, KEPT_SECTIONS
from hullgui.presentation.strength.snapshot import take_snapshot
from tests.support import box_plates, plate, project_of, row


def box(thickness):
    return project_of(box_plates(thickness=thickness))


def hole(step):
    return Damage(name="hole", shapes=[Box(y_m=(4, 6), z_m=(1, 2 + step / 100))])


def visit_others():
    for step in range(KEPT_SECTIONS):
        analysis_of(box(40 + step / 10).structure)


@pytest.fixture
def no_collector():
    gc.disable()
    yield
    gc.enable()


def test_forty_sections_are_each_analysed_once():
    def visit():
        structures = [box(20 + step / 7).structure for step in range(40)]
        return [part for each in structures for part in (figure_of(each), girder_of(each).peaks())]

    assert all(first is second for first, second in zip(visit(), visit(), strict=True))


def test_a_held_analysis_keeps_its_results():
    held = analysis_of(box(31.1).structure)
    curve = weakref.ref(held.girder(hole(0)).interaction())
    visit_others()
    assert analysis_of(box(31.1).structure) is held
    assert girder_of(box(31.1).structure, hole(0)).interaction() is curve()


def test_a_project_on_the_undo_stack_keeps_nothing_alive(no_collector):
    project = box(31.2)
    beam = take_snapshot(project, hole(0), Method()).shown.girder
    resistance_of(beam, None, None)
    kept = [weakref.ref(each) for each in (beam, project.structure, analysis_of(project.structure))]
    del beam
    assert all(each() for each in kept)
    visit_others()
    # The thread that finds the interaction curve holds the girder until it ends. The limit is against a hang.
    deadline = time.monotonic() + 30
    while any(each() for each in kept) and time.monotonic() < deadline:
        time.sleep(0.01)
    assert not any(each() for each in kept)


def test_only_recent_damages_are_kept():
    analysis = analysis_of(box(31.3).structure)
    girders = [weakref.ref(analysis.girder(hole(step))) for step in range(KEPT_DAMAGES + 3)]
    assert [bool(each()) for each in girders] == [False] * 3 + [True] * KEPT_DAMAGES


def test_fewer_huge_sections_are_kept():
    def huge(thickness):
        rows = [row(1, 1, 500)] * (KEPT_MEMBERS // 1000)
        return project_of([plate((0, 0), (9, 0), thickness, stiffeners=rows)]).structure

    analyses = [weakref.ref(analysis_of(huge(10 + step))) for step in range(5)]
    assert [bool(each()) for each in analyses] == [False, False, False, True, True]


def test_threads_receive_the_same_results():
    with ThreadPoolExecutor(8) as threads:
        found = list(threads.map(lambda _: girder_of(box(31.4).structure, hole(0)).peaks(), range(16)))
    assert all(each is found[0] for each in found)
