"""The few arrangements that every page is made of."""

from __future__ import annotations

from typing import TypeVar

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLayout,
    QScrollArea,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from hullgui.ui.widgets.text import Label

STRETCH = None
"""In a row or column, space that grows."""

Item = QWidget | QLayout | tuple[QWidget | QLayout, int] | None
"""A widget or layout, optionally with its stretch factor."""
Box = TypeVar("Box", bound=QBoxLayout)


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    """Lay items out from left to right. An item paired with a number takes that share of the spare room."""
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QVBoxLayout:
    """Lay items out from top to bottom. An item paired with a number takes that share of the spare room."""
    return _filled(QVBoxLayout(), items, margin, spacing)


def form(*rows: tuple[str, QWidget]) -> QFormLayout:
    """Lay fields out one to a line, each after its label."""
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(4)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for text, field in rows:
        field.setAccessibleName(text)
        layout.addRow(Label(text), field)
    return layout


def holder(layout: QLayout) -> QWidget:
    """Wrap a layout in a widget."""
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def split(*panes: tuple[QWidget, int], vertical: bool = False) -> QSplitter:
    """Panes that the user can resize, each with its share of the room."""
    splitter = QSplitter(Qt.Orientation.Vertical if vertical else Qt.Orientation.Horizontal)
    splitter.setChildrenCollapsible(False)
    for pane, _ in panes:
        splitter.addWidget(pane)
    splitter.setSizes([1000 * share for _, share in panes])
    return splitter


class SidePanel(QScrollArea):
    """A column of inputs at a page's side. It is as wide as they need, and scrolls if they do not fit."""

    def __init__(self, *items: Item, characters: int = 34) -> None:
        super().__init__()
        self._characters = characters
        self._content = holder(column(*items, margin=8))
        headings = [each for each in self._content.findChildren(Label) if each.property("role") == "heading"]
        for heading in headings[1:]:
            heading.setContentsMargins(0, 6, 0, 0)  # Sets it off from the group before.
        self.setWidget(self._content)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        policy = self.sizePolicy()
        policy.setHorizontalPolicy(policy.Policy.Fixed)
        self.setSizePolicy(policy)

    def sizeHint(self) -> QSize:
        needed = self._content.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width()
        return QSize(max(needed, self.fontMetrics().horizontalAdvance("0") * self._characters), 200)


def _filled(layout: Box, items: tuple[Item, ...], margin: int, spacing: int) -> Box:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        content, stretch = item if isinstance(item, tuple) else (item, 0)
        if content is None:
            layout.addStretch(1)
        elif isinstance(content, QLayout):
            layout.addLayout(content, stretch)
        else:
            layout.addWidget(content, stretch)
    return layout
