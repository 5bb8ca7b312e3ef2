"""Importing a table of weights, offsets or RAOs from any page."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from hullgui.model.loads import Loads
from hullgui.runtime.progress import Progress
from hullgui.ui.app.exchange.errand import Errand
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets import dialogs

Edit = Callable[[str, Callable[[Loads], Loads]], None]
"""Makes a change to the project's loads, as one undo step of the given name."""

_TABLES = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods"
_FILES = {
    "weights": ("Import weights", f"Tables ({_TABLES} *.wcf)"),
    "offsets": ("Import offsets", f"Tables ({_TABLES})"),
    "tanks": ("Import tanks and conditions", f"Tables ({_TABLES})"),
    "rao": ("Import RAOs", f"RAOs ({_TABLES} *.rao)"),
}


def import_load_table(
    bench: Workbench, kind: str, edit: Edit, path: Path | None = None, condition: str | None = None
) -> None:
    """Read a file of `kind` weights, offsets, tanks or rao in the background, then show what it would give.

    Weights are offered to `condition` alone, if one is named.
    """
    title, files = _FILES[kind]
    path = path or dialogs.file_to_open(bench.window, title, files)
    if path is not None:
        _Preview(bench, path, kind, partial(edit, title)).start(partial(_read, kind, path, condition))


def _read(kind: str, path: Path, condition: str | None, _: Progress) -> Any:
    from hullgui.files.loads.kinds import KINDS
    from hullgui.files.tables.mapping import with_answers
    from hullgui.files.tables.questions import WEIGHTS_CONDITION

    sheets = KINDS[kind].sheets(path)
    return sheets, with_answers(KINDS[kind].propose(sheets, None), {WEIGHTS_CONDITION: condition})


class _Preview(Errand):
    def __init__(
        self, bench: Workbench, path: Path, kind: str, change: Callable[[Callable[[Loads], Loads]], None]
    ) -> None:
        super().__init__(bench, path, "Reading", "Cannot import the file")
        self._kind, self._change = kind, change

    def finish(self, result: Any) -> None:
        from hullgui.ui.app.exchange.load_table_dialog import LoadTableDialog

        sheets, table = result
        LoadTableDialog(self.bench, self._kind, self.path, sheets, table, self._change).open()
        super().finish(result)
