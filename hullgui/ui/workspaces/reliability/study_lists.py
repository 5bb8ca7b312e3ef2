"""What joins an editable table to the open study."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from hullgui.runtime.errors import InputError
from hullgui.ui.widgets.table.list_table import ListChange, refusal_text
from hullgui.ui.widgets.text import Banner
from hullgui.ui.workspaces.reliability.open_study import OpenStudy


def store(open_study: OpenStudy, **changes: Any) -> None:
    """Change the study as one undo step, or raise InputError."""
    if cause := open_study.set(**changes):
        raise InputError(cause, f"the list of {', '.join(changes)}")


def list_editor(open_study: OpenStudy, key: str) -> Callable[[str, ListChange], None]:
    """A table's way to change the study's list called `key`."""
    return lambda _, change: store(open_study, **{key: change(getattr(open_study.study, key))})


def refusal_in(banner: Banner) -> Callable[[InputError], None]:
    """A table's way to say why it changed nothing."""
    return lambda error: banner.say(f"Not changed. {refusal_text(error)}", "bad")
