"""What the canvas is made of: layers that paint, and one tool that takes the mouse and the keys."""

from __future__ import annotations

from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QMenu

from hullgui.model.geometry import Vector
from hullgui.ui.widgets.canvas.viewport import Viewport

DRAG_PIXELS = 4.0
PICK_PIXELS = 8.0


class Pointer(NamedTuple):
    """Where the mouse is on a canvas, and which modifier keys are held."""

    point: Vector
    """In metres."""
    place: QPointF
    """In pixels."""
    modifiers: Qt.KeyboardModifier
    dragging: bool
    """The left button is down, or has just come up, and has moved since it was pressed."""


class Layer:
    """One part of a canvas's picture. Layers are painted in order."""

    def paint(self, painter: QPainter, view: Viewport) -> None:
        """The painter works in pixels, and its state is restored afterwards."""

    def appearance(self) -> object:
        """All that the layer's look depends on beside the view and the theme, if it seldom changes.

        The bottom layers that answer this are kept as a picture between frames.
        """
        return None


class Tool(Layer):
    """What the mouse does on a canvas.

    Gets the left button and the keys, and paints above the layers. The canvas repaints after each call.
    """

    cursor = Qt.CursorShape.ArrowCursor
    hint = ""
    """What to do next, shown at the foot of the canvas."""

    def press(self, pointer: Pointer) -> None:
        pass

    def move(self, pointer: Pointer) -> None:
        """Called with the button up too."""

    def release(self, pointer: Pointer) -> None:
        pass

    def double_click(self, pointer: Pointer) -> None:
        self.press(pointer)

    def key(self, event: QKeyEvent) -> bool:
        """True if the key was used."""
        return False

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        """Add actions to the context menu."""

    def abandon(self) -> None:
        """Drop any gesture under way: on Escape, or when another tool takes over."""
