import subprocess
import sys

import pytest

from hullgui.ui.app import system_check
from hullgui.ui.app.system_check import missing_libraries_message


@pytest.fixture
def machine(monkeypatch):
    """A Linux machine with the given environment, that lacks the given libraries."""

    def set_up(lacks=(), answers=True, platform="linux", **environment):
        monkeypatch.setattr(sys, "platform", platform)
        monkeypatch.setattr(system_check, "_loads", lambda library: library not in lacks)
        monkeypatch.setattr(system_check, "_x_server_answers", lambda: answers)
        for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
            monkeypatch.setenv(name, environment.get(name, ""))

    return set_up


def test_only_the_missing_packages_are_named(machine):
    machine(["libxcb-cursor.so.0", "libEGL.so.1"], DISPLAY=":0")
    debian, fedora = missing_libraries_message().splitlines()[1:]
    assert debian.endswith("apt install libegl1 libxcb-cursor0")
    assert fedora.endswith("dnf install libglvnd-egl xcb-util-cursor")


@pytest.mark.parametrize("environment", [{}, {"QT_QPA_PLATFORM": "xcb", "WAYLAND_DISPLAY": "wayland-0"}])
def test_no_display_is_said_plainly(machine, environment):
    machine(**environment)
    assert "there is no display" in missing_libraries_message()


def test_a_display_that_does_not_answer_is_named(machine):
    machine(answers=False, DISPLAY=":7")
    assert '":7" does not answer' in missing_libraries_message()


@pytest.mark.parametrize(
    "environment",
    [
        {"QT_QPA_PLATFORM": "offscreen"},
        {"WAYLAND_DISPLAY": "wayland-0", "DISPLAY": ":0"},
        {"platform": "win32"},
        {"platform": "darwin"},
    ],
)
def test_x_libraries_are_not_asked_for_where_qt_does_without(machine, environment):
    machine(["libxcb-cursor.so.0"], **environment)
    assert missing_libraries_message() is None


def test_headless_work_needs_the_base_libraries_but_no_display(machine):
    machine(["libxcb-cursor.so.0"])
    assert missing_libraries_message(headless=True) is None
    machine(["libGL.so.1"])
    assert "libgl1" in missing_libraries_message(headless=True)


def test_the_check_runs_without_importing_qt():
    code = (
        "import sys; from hullgui.ui.app.system_check import missing_libraries_message as check;"
        "print(check(headless=True), 'PySide6' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["None", "False"]
