from tests.support import box_plates, project_of
from tests.ui.driving import open_page, pixel, settle


def test_a_drawing_is_fitted_to_a_section_that_changed_on_another_page(window):
    canvas = open_page(window, project_of(box_plates(5, 10)), "Section", "Shear and torsion").canvas
    width = (pixel(canvas, (2.5, 0)) - pixel(canvas, (-2.5, 0))).x()
    window.navigator.show_page("Section", "Draw")
    window.bench.edit("Shrink", lambda _: project_of(box_plates(1, 2)))
    window.navigator.show_page("Section", "Shear and torsion")
    settle()
    assert (pixel(canvas, (0.5, 0)) - pixel(canvas, (-0.5, 0))).x() > 0.9 * width
