"""The chart that opens docs/validation.md: every comparison as a ratio, by kind of evidence."""

import numpy as np

from hullgui.report.drawings.marks import PAGE_WIDTH, Shape, Words, line
from hullgui.report.pdf.lettering import start_qt
from hullgui.report.pdf.painting import page_picture

WIDTH_PX = 1640
LEFT, RIGHT, TOP, ROW = 112.0, PAGE_WIDTH - 22, 22.0, 21.0
LOWEST, HIGHEST = 0.6, 1.5
SIZE = 9.5


def across(ratio):
    return LEFT + (RIGHT - LEFT) * (np.clip(ratio, LOWEST, HIGHEST) - LOWEST) / (HIGHEST - LOWEST)


def mark(x, y, is_held, beyond=0):
    """A dot, or a ring for a comparison without a tolerance. Beyond the axis it is an arrowhead."""
    turn = np.linspace(0, 2 * np.pi, 4 if beyond else 25)
    outline = np.column_stack([(beyond or 1) * np.cos(turn), np.sin(turn)]) * (3.6 if beyond else 2.3)
    if is_held:
        return Shape([outline + np.array([x, y])], fill="blue", opacity=0.75)
    return Shape([outline + np.array([x, y])], stroke="red", width=1.0)


def draw_chart(ratios, path):
    """`ratios` has, for the title of each kind of evidence, pairs of a ratio and whether a test holds it."""
    bottom = TOP + ROW * len(ratios)
    marks = [
        mark(LEFT + 3, 10, True),
        Words("Held to a tolerance", LEFT + 10, 13, SIZE),
        mark(LEFT + 123, 10, False),
        Words("Only shown", LEFT + 130, 13, SIZE),
        mark(LEFT + 208, 10, False, beyond=1),
        Words("Beyond the axis", LEFT + 216, 13, SIZE),
        Words("HullGUI's value divided by the reference", across(1), bottom + 25, SIZE, anchor="middle"),
    ]
    for tick in np.arange(LOWEST, HIGHEST + 0.01, 0.1).round(1):
        marks.append(Shape([line(across(tick), TOP, across(tick), bottom)], "text" if tick == 1 else "faint"))
        marks.append(Words(f"{tick:.1f}", across(tick), bottom + 12, SIZE, anchor="middle"))
    for row, (title, pairs) in enumerate(ratios.items()):
        top = TOP + ROW * row
        marks.append(Shape([line(8, top + ROW, RIGHT, top + ROW)], "faint"))
        marks.append(Words(title, 8, top + ROW / 2 + 3, SIZE, bold=True))
        for y, (ratio, is_held) in zip(top + np.linspace(4, ROW - 4, len(pairs)), pairs, strict=True):
            marks.append(mark(across(ratio), y, is_held, int(ratio > HIGHEST) - int(ratio < LOWEST)))
    start_qt()
    page = page_picture([(0.0, 0.0, marks)], WIDTH_PX)
    if not page.copy(0, 0, WIDTH_PX, round((bottom + 31) * WIDTH_PX / PAGE_WIDTH)).save(str(path)):
        raise OSError(f"{path} could not be written")
