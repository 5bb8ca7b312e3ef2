import re

import numpy as np
import pytest

from hullgui.report.build import build_report
from hullgui.report.chapters.outline import TOPICS
from hullgui.report.chapters.subject import Subject
from hullgui.report.drawings.marks import TEXT_WIDTH, Words
from hullgui.report.output import write_report
from hullgui.report.pdf.lettering import Lettering
from hullgui.report.pdf.pagination import BOTTOM, MARGIN, paginate
from hullgui.report.pdf.tables import column_widths
from tests.report import projects
from tests.report.reading import pdf_pages, plain
from tests.support import case


def test_the_contents_and_the_feet_give_the_true_pages(tmp_path):
    report = write_report(case("tanker"), tmp_path / "report.pdf")
    pages = [plain(page) for page in pdf_pages(tmp_path / "report.pdf")]
    for chapter in report.chapters:
        heading = f"{chapter.number} {chapter.title}"
        listed = int(re.search(rf"\b{heading} (\d+)", pages[0].partition("Contents")[2])[1])
        assert heading in pages[listed - 1]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))


def test_a_long_table_keeps_every_row_and_has_its_headings_on_every_page(tmp_path):
    without = [key for key in TOPICS if key != "scantlings"]
    write_report(projects.many_plates(200), tmp_path / "report.pdf", without=without)
    pages = pdf_pages(tmp_path / "report.pdf")
    rows = [re.findall(r"^ *(\d+) +(?:bottom|port|deck|starboard) \d+", page, re.M) for page in pages]
    assert [int(number) for found in rows for number in found] == list(range(1, 201))
    _, *others = [plain(page) for page, found in zip(pages, rows, strict=True) if found]
    assert len(others) >= 3
    assert all("Plates (continued)" in page and "Thickness (mm)" in page for page in others)


def test_users_text_is_printed_as_it_is(tmp_path):
    write_report(projects.only_study().replace(notes=projects.HOSTILE), tmp_path / "report.pdf")
    assert projects.HOSTILE in plain(" ".join(pdf_pages(tmp_path / "report.pdf")))


def test_no_text_leaves_the_page_or_is_lost_however_long():
    project = projects.hostile("W" * 200 + " 🚢 line\n" * 25).replace(notes="noted " * 4000)
    letters, noted = Lettering(), 0
    for *page, _ in paginate(build_report(Subject(project))).sheets:
        for x, y, words in ((x, y, m) for x, y, marks in page for m in marks if isinstance(m, Words)):
            width = 0 if words.turn_deg else letters.width(words.text, words.size, words.bold)
            left = x + words.x - width * {"start": 0, "middle": 0.5, "end": 1}[words.anchor]
            assert MARGIN - 8 <= left <= MARGIN + TEXT_WIDTH + 8 - width, words
            assert y + words.y <= BOTTOM
            noted += words.text.count("noted")
    assert noted == 4000


@pytest.mark.parametrize(
    ("needed", "wanted", "expected"),
    [
        ([95, 200], [95, 300], [145, 350]),
        ([95, 200], [295, 400], [195, 300]),
        ([45, 900, 5000], [45, 900, 5000], [45, 225, 225]),
    ],
)
def test_columns_fill_the_page_and_only_the_widest_wrap(needed, wanted, expected):
    assert column_widths(np.array(needed, float), np.array(wanted, float)) == pytest.approx(expected)
