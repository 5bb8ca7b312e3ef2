"""Draws a mesh with OpenGL, into a picture.

An OpenGL widget would make Qt recreate the main window, and compose every page through OpenGL from then on.
Drawing off the screen leaves the window as it is.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
from OpenGL import GL
from pyqtgraph.opengl import GLMeshItem, MeshData
from PySide6.QtCore import QSize
from PySide6.QtGui import QImage, QMatrix4x4, QOffscreenSurface, QOpenGLContext
from PySide6.QtOpenGL import QOpenGLFramebufferObject, QOpenGLFramebufferObjectFormat

from hullgui.presentation.shell.scene import Camera, MeshScene

_SAMPLES = 4
_EMULATORS = (b"llvmpipe", b"softpipe", b"swrast", b"swiftshader", b"software", b"basic render")
_TRIANGLES = np.array([[0, 1, 2], [0, 2, 3]], dtype=np.uint32)
_SIDES = np.array([[0, 1], [1, 2], [2, 3], [3, 0]], dtype=np.uint32)


class _QuadData(MeshData):  # type: ignore[misc]
    """Faces whose outlines have no diagonals."""

    def __init__(self, scene: MeshScene) -> None:
        self._starts = 4 * np.arange(len(scene.quads), dtype=np.uint32)[:, None, None]
        super().__init__(scene.corners, (self._starts + _TRIANGLES).reshape(-1, 3))
        opaque = np.column_stack([scene.palette, np.full(len(scene.palette), 255, np.uint8)])
        self._colours = opaque.take(scene.inks.repeat(4), axis=0)

    def hasVertexColor(self) -> bool:
        return True

    def vertexColors(self) -> Any:
        return self._colours

    def edges(self) -> Any:
        return (self._starts + _SIDES).reshape(-1, 2)


class _FreeMesh(GLMeshItem):  # type: ignore[misc]
    """A mesh that belongs to no view, and is given its matrix."""

    matrix = QMatrix4x4()

    def mvpMatrix(self) -> QMatrix4x4:
        return self.matrix

    def modelViewMatrix(self) -> QMatrix4x4:
        return QMatrix4x4()


class OpenGLPainter:
    """Holds the context, and the last mesh in the graphics card's memory. Raises if there is no OpenGL."""

    def __init__(self) -> None:
        self._context, self._surface = QOpenGLContext(), QOffscreenSurface()
        self._surface.create()
        if not (self._context.create() and self._context.makeCurrent(self._surface)):
            raise RuntimeError("OpenGL has no context")
        self._mesh = _FreeMesh(computeNormals=False, glOptions="translucent")
        self._scene: MeshScene | None = None
        self._target: QOpenGLFramebufferObject | None = None
        renderer = (GL.glGetString(GL.GL_RENDERER) or b"").lower()
        self.is_emulated = any(name in renderer for name in _EMULATORS)
        """Whether the processor stands in for a graphics card."""

    def picture(self, scene: MeshScene, camera: Camera, size: QSize) -> QImage:
        """The scene on a transparent ground."""
        if not self._context.makeCurrent(self._surface):
            raise RuntimeError("OpenGL has lost its context")
        if self._target is None or self._target.size() != size:
            form = QOpenGLFramebufferObjectFormat()
            form.setAttachment(QOpenGLFramebufferObject.Attachment.CombinedDepthStencil)
            form.setSamples(_SAMPLES)
            self._target = QOpenGLFramebufferObject(size, form)
        if not self._target.bind():
            raise RuntimeError("OpenGL has no room for the picture")
        width, height = size.width(), size.height()
        opacity = scene.outline_opacity(camera.pixels_per_m(scene.bounds, width, height))
        if scene is not self._scene or bool(opacity) != self._mesh.opts["drawEdges"]:
            self._scene = scene
            self._mesh.setMeshData(meshdata=_QuadData(scene), drawEdges=bool(opacity))
        self._mesh.opts["edgeColor"] = (0.0, 0.0, 0.0, opacity)
        self._mesh.matrix = QMatrix4x4(*camera.matrix(scene.bounds, width, height).ravel().tolist())
        GL.glViewport(0, 0, width, height)
        GL.glClearColor(0, 0, 0, 0)
        GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)
        GL.glEnable(GL.GL_POLYGON_OFFSET_FILL)  # So that outlines lie before their faces.
        GL.glPolygonOffset(1.0, 1.0)
        self._mesh.paint()
        return self._target.toImage()


@cache
def opengl_painter() -> OpenGLPainter:
    """The only one, because pyqtgraph compiles its shaders for one context."""
    return OpenGLPainter()
