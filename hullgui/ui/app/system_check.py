"""What Qt needs from Linux. Checked beforehand, because Qt aborts with no useful word when it is missing."""

from __future__ import annotations

import ctypes
import os
import sys

# Library: its package on Debian and Ubuntu, and on Fedora.
Libraries = dict[str, tuple[str, str]]

_ALWAYS: Libraries = {
    "libEGL.so.1": ("libegl1", "libglvnd-egl"),
    "libGL.so.1": ("libgl1", "libglvnd-glx"),
    "libX11.so.6": ("libx11-6", "libX11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
}
_FOR_DISPLAY: dict[str, Libraries] = {
    "xcb": {
        "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb"),
        "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
        "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
        "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
        "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
        "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
        "libxcb-render.so.0": ("libxcb-render0", "libxcb"),
        "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
        "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
        "libxcb-shm.so.0": ("libxcb-shm0", "libxcb"),
        "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
        "libxcb-util.so.1": ("libxcb-util1", "xcb-util"),
        "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
        "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
        "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
    },
    "wayland": {
        "libwayland-client.so.0": ("libwayland-client0", "libwayland-client"),
        "libwayland-cursor.so.0": ("libwayland-cursor0", "libwayland-cursor"),
    },
}
_DISPLAY_VARIABLES = {"wayland": "WAYLAND_DISPLAY", "xcb": "DISPLAY"}
_WITHOUT_A_WINDOW = "Commands such as `hullgui strength FILE` need none: see `hullgui --help`."


def missing_libraries_message(headless: bool = False) -> str | None:
    """Why Qt cannot start here and what to do about it, or None if it can. `headless` asks for no display."""
    if sys.platform != "linux":
        return None
    faults = [_fault(platform) for platform in (["offscreen"] if headless else _platforms())]
    if not faults:
        return f"HullGUI cannot open its window: there is no display. {_WITHOUT_A_WINDOW}"
    return faults[0] if all(faults) else None


def _platforms() -> list[str]:
    """The Qt platforms that could serve, in the order in which Qt tries them."""
    entries = (os.environ.get("QT_QPA_PLATFORM") or "wayland;xcb").split(";")
    asked = [entry.partition(":")[0].lower() for entry in entries if entry]
    return [
        name for name in asked if name not in _DISPLAY_VARIABLES or os.environ.get(_DISPLAY_VARIABLES[name])
    ]


def _fault(platform: str) -> str | None:
    needed = _ALWAYS | _FOR_DISPLAY.get(platform, {})
    if missing := [packages for library, packages in needed.items() if not _loads(library)]:
        debian, fedora = (" ".join(sorted(set(names))) for names in zip(*missing, strict=True))
        return (
            "HullGUI needs system libraries that are not installed. Install them with\n"
            f"  Debian, Ubuntu:  sudo apt install {debian}\n"
            f"  Fedora:          sudo dnf install {fedora}"
        )
    if platform == "xcb" and not _x_server_answers():
        return (
            f'HullGUI cannot open its window: the display "{os.environ["DISPLAY"]}" does not answer. '
            + _WITHOUT_A_WINDOW
        )
    return None


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: a server whose last client leaves resets itself, and would then turn Qt away.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return not xcb.xcb_connection_has_error(connection)
