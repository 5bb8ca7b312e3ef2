"""Writes the list of codes at the end of docs/warnings.md: python -m tests.presentation.make_code_list"""

import textwrap

from hullgui.presentation.warnings.section import PROBLEM_BRIEFS
from hullgui.runtime.folders import DOCS
from tests.presentation.test_warnings import RAISED

PAGE = DOCS / "warnings.md"
HEADING = "## Codes"


def code_list():
    """The codes under each level. One that can be raised at two levels stands under both."""
    groups = {
        title: {code for level, code, _ in RAISED if level == wanted}
        for wanted, title in (("danger", "Dangers"), ("caution", "Cautions"), ("info", "Notes"))
    }
    groups["Faults of a drawing, which are cautions unless they stop the calculation"] = set(PROBLEM_BRIEFS)
    lines = (
        f"**{title}.** " + ", ".join(f"`{code}`" for code in sorted(codes)) + "."
        for title, codes in groups.items()
    )
    return (
        "\n\n".join([HEADING, *(textwrap.fill(line, 150, break_on_hyphens=False) for line in lines)]) + "\n"
    )


if __name__ == "__main__":
    text = PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
    PAGE.write_text(f"{text.rstrip()}\n\n{code_list()}", encoding="utf-8")
