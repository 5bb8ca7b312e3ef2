"""Runs CalculiX on an exported deck, and reads its moments by the recipe in the deck's head."""

import os
import re
import shutil
import subprocess
import time

import numpy as np
import pytest


def require_calculix():
    """Not every system has CalculiX; CI must."""
    if not shutil.which("ccx"):
        assert not os.environ.get("HULLGUI_REQUIRE_PEERS"), "ccx is not installed"
        pytest.skip("CalculiX (ccx) is not available here")


def read_curve(deck):
    """The curvatures in 1/m and the moments in MN·m that have been printed so far."""
    head = " ".join(line[3:] for line in deck.read_text().splitlines() if line.startswith("** "))
    moment, curvature = map(float, re.findall(r"times ([-+.e\d]*\d)", head))
    results = deck.with_suffix(".dat")
    printed = results.read_text() if results.exists() else ""
    rows = np.array(re.findall(r"set DRIVE and time +(\S+)\s+\d+ +(\S+) ", printed), float).reshape(-1, 2)
    return curvature * rows[:, 0], moment * rows[:, 1]


def run_calculix(deck, increments=None, seconds=1800):
    """The curve up to the first fall of its moment, or for so many increments."""
    require_calculix()
    deadline = time.monotonic() + seconds
    with deck.with_suffix(".log").open("w") as log:
        process = subprocess.Popen(["ccx", deck.stem], cwd=deck.parent, stdout=log, stderr=log)
        try:
            while process.poll() is None and time.monotonic() < deadline:
                time.sleep(0.2)
                _, moments = read_curve(deck)
                if len(moments) and (moments[-1] < moments.max() or len(moments) >= (increments or np.inf)):
                    break
        finally:
            process.kill()
            process.wait()
    curve = read_curve(deck)
    assert len(curve[0]), deck.with_suffix(".log").read_text()[-2000:]
    return curve
