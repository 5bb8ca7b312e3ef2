"""An upgrade must not run the old solver."""

import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from hullgui.runtime import kernel_store
from hullgui.runtime.compiled import KERNELS
from hullgui.runtime.folders import PACKAGE

SOURCES = {
    "values": """
from typing import NamedTuple
import numpy as np
GAIN = 2.0
TABLE = np.array([10.0, 20.0])
UNUSED = 1
class Pair(NamedTuple):
    low: float
    high: float
""",
    "inner": """
import values
from values import TABLE
from hullgui.runtime.compiled import compiled
@compiled
def scaled(x, more=0.0):
    return values.GAIN * x + TABLE[1] + more
""",
    "outer": """
from inner import scaled
from values import Pair
from hullgui.runtime.compiled import compiled
@compiled
def solve(pair):
    return scaled(pair.high) + 0.5
def answer():
    return solve(Pair(low=1.0, high=3.0))
""",
}


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Imports the three modules afresh, as a new process would. Gives the answer and whether it compiled."""
    for name, source in SOURCES.items():
        (tmp_path / f"{name}.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(kernel_store, "folder", lambda: tmp_path / "kernels")
    known = len(KERNELS)

    def run():
        try:
            outer = __import__("outer")
            return outer.answer(), bool(outer.solve.stats.cache_misses)
        finally:
            del KERNELS[known:]
            for name in SOURCES:
                del sys.modules[name]

    return run


def edit(file: Path, old: str, new: str):
    assert old in file.read_text()
    file.write_text(file.read_text().replace(old, new))


@pytest.mark.parametrize(
    ("module", "old", "new", "expected"),
    [
        ("inner", "* x +", "* x -", 2 * 3 - 20 + 0.5),
        ("inner", "more=0.0", "more=1.0", 2 * 3 + 20 + 1.5),
        ("values", "GAIN = 2.0", "GAIN = 4.0", 4 * 3 + 20 + 0.5),
        ("values", "20.0", "30.0", 2 * 3 + 30 + 0.5),
        ("values", "low: float\n    high: float", "high: float\n    low: float", 2 * 3 + 20 + 0.5),
    ],
    ids=["called kernel", "its default", "constant", "array", "order of fields"],
)
def test_a_change_in_another_file_is_compiled(start, tmp_path, module, old, new, expected):
    assert start() == (26.5, True)
    edit(tmp_path / f"{module}.py", old, new)
    assert start() == (expected, True)


def test_an_unrelated_edit_keeps_the_kernels_and_a_damaged_file_is_made_again(start, tmp_path):
    start()
    edit(tmp_path / "values.py", "UNUSED = 1", "UNUSED = 2")
    edit(tmp_path / "inner.py", "@compiled", "# A comment moves the lines.\n@compiled")
    assert start() == (26.5, False)
    (file,) = (tmp_path / "kernels").glob("solve-*")
    file.write_bytes(file.read_bytes()[:-40])
    assert [start(), start()] == [(26.5, True), (26.5, False)]


def test_a_kernel_that_uses_something_unknown_is_not_cached(start, tmp_path):
    edit(tmp_path / "inner.py", "@compiled", "import numba.extending\n@numba.extending.register_jitable")
    assert [start(), start()] == [(26.5, True), (26.5, True)]


def test_two_processes_compile_a_kernel_once_and_an_upgrade_reaches_the_next(start, tmp_path):
    script = "import outer; print(outer.answer(), len(outer.solve.stats.cache_misses))"
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path), "PYTHONPATH": str(PACKAGE.parent)}
    command = [sys.executable, "-B", "-c", script]
    both = [subprocess.Popen(command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE) for _ in "12"]
    assert sorted(each.communicate()[0].split() for each in both) == [[b"26.5", b"0"], [b"26.5", b"1"]]
    assert start() == (26.5, False)
    edit(tmp_path / "inner.py", "* x +", "* x -")
    assert start() == (-13.5, True)


def test_the_files_used_longest_ago_make_room(tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_store, "ROOM_BYTES", 25)
    for name, days in (("read.kernel", 30), ("unread.kernel", 20), ("abandoned.lock", 2)):
        (tmp_path / name).write_bytes(b"0123456789" if "kernel" in name else b"")
        os.utime(tmp_path / name, (time.time() - days * 86_400,) * 2)
    kernel_store.read(tmp_path / "read.kernel")
    kernel_store.write(tmp_path / "new.kernel", b"0123456789")
    assert sorted(file.name for file in tmp_path.iterdir()) == ["new.kernel", "read.kernel"]


def test_an_installed_program_keeps_its_kernels_with_the_user(tmp_path, monkeypatch):
    find = kernel_store.folder.__wrapped__
    (tmp_path / "a file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "a file"))
    monkeypatch.setattr(kernel_store, "IS_CHECKOUT", False)
    monkeypatch.setattr(kernel_store, "user_cache", lambda: tmp_path)
    assert find() == tmp_path / "kernels"
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    for program in ("hullgui", "hullgui-window"):
        monkeypatch.setattr(sys, "executable", f"{program}.exe")
        assert find() == tmp_path / f"kernels-{program}"
    monkeypatch.setattr(kernel_store, "user_cache", lambda: tmp_path / "a file")
    assert find() is None
