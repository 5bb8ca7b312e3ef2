"""Build the wheel, a git install and the stand-alone program, and try each outside the checkout.

.venv/bin/python packaging/check_release.py [wheel] [git] [frozen]
"""

from __future__ import annotations

import json
import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from bootstrap import PINS, PYTHON, ROOT, VENV

SAMPLE = "sample_sections/aframax-tanker.hull"
SHIPPED = ("sample_sections", "resources", "docs")
# Between them these load every library that is imported late. The words in capitals stand for files.
COMMANDS = (
    "export SAMPLE -o section.xlsx",
    "import section.xlsx -o from-table.hull",
    "export SAMPLE -o section.dxf",
    "import section.dxf -o from-drawing.hull",
    "strength SAMPLE --curves imperfect",
    "damage-study SAMPLE --kind grounding --samples 50",
    "loads SAMPLE",
    "checks SAMPLE",
    "shell GIRDER --direction 180 --mesh quick -o girder.vtu",
    "reliability FORMULA --method importance",
    "report SAMPLE -o report.pdf",
)
WINDOW_PATIENCE_S = 300


def run(*command: str | Path, folder: Path = ROOT) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def pip_install(folder: Path, requirement: str | Path) -> Path:
    run(sys.executable, "-m", "venv", folder / "env")
    python = folder / "env" / PYTHON.relative_to(VENV)
    run(python, "-m", "pip", "install", "--no-compile", "--constraint", PINS, requirement, folder=folder)
    return python.with_stem("hullgui")


def wheel(folder: Path) -> Path:
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, ROOT)
    return pip_install(folder, next(folder.glob("*.whl")))


def git(folder: Path) -> Path:
    return pip_install(folder, f"git+{ROOT.as_uri()}")


def frozen(folder: Path) -> Path:
    places = ("--distpath", folder / "dist", "--workpath", folder / "build")
    run(sys.executable, "-m", "PyInstaller", *places, ROOT / "packaging" / "hullgui.spec")
    return folder / "dist" / "hullgui" / PYTHON.with_stem("hullgui").name


def check_data(folder: Path) -> Path:
    """The build's data folder, if it holds every data file of the checkout."""
    data = next(folder.rglob("hullgui/_data"), None)
    names = run("git", "ls-files", "-z", *SHIPPED).strip("\0").split("\0")
    if data is None or (missing := [name for name in names if not (data / name).is_file()]):
        sys.exit(f"The build lacks {'its data folder' if data is None else ', '.join(missing)}")
    return data


def check_commands(program: Path, sample: Path, folder: Path) -> None:
    if run(program, "--help", folder=folder) != run(sys.executable, "-m", "hullgui", "--help"):
        sys.exit("The build's commands differ from the checkout's")
    options = ("--damage", "collision", "--json")
    expected = json.loads(run(sys.executable, "-m", "hullgui", "strength", SAMPLE, *options))
    found = json.loads(run(program, "strength", sample, *options, folder=folder))
    for sense in ("hogging", "sagging"):
        if not math.isclose(found[sense]["ultimate_MNm"], expected[sense]["ultimate_MNm"], rel_tol=1e-6):
            sys.exit(f"The build gives {found[sense]} in {sense}, and the checkout {expected[sense]}")
    files = {
        "SAMPLE": sample,
        "GIRDER": sample.with_name("dowling-2.hull"),
        "FORMULA": ROOT / "tests" / "fixtures" / "hull-formula.hull",
    }
    for command in COMMANDS:
        run(program, *(files.get(word, word) for word in command.split()), folder=folder)


def check_window(program: Path, sample: Path, folder: Path) -> None:
    """The window must stay up without an error, and have all solvers compiled into an empty cache."""
    cache, log = folder / "cache", folder / "window.log"
    settings = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"), str(folder / "settings"))
    environment = {"QT_QPA_PLATFORM": "offscreen", **os.environ, **settings, "NUMBA_CACHE_DIR": str(cache)}
    with log.open("wb") as stream:
        window = subprocess.Popen([program, sample], cwd=folder, env=environment, stderr=stream)
    try:
        deadline = time.monotonic() + WINDOW_PATIENCE_S
        while window.poll() is None and time.monotonic() < deadline and not any(cache.rglob("*.ready")):
            time.sleep(0.5)
        time.sleep(5)
        errors = log.read_text(errors="replace")
        if window.poll() is not None or "Traceback" in errors or not any(cache.rglob("*.ready")):
            sys.exit(f"The build's window closed, raised an error or computed nothing:\n{errors}")
    finally:
        window.kill()
        window.wait()


def main(names: list[str]) -> None:
    builders = {"wheel": wheel, "git": git, "frozen": frozen}
    if not set(names) <= set(builders):
        sys.exit(__doc__)
    for name in names or builders:
        with tempfile.TemporaryDirectory(prefix="hullgui check é ") as scratch:
            folder = Path(scratch)
            program = builders[name](folder)
            sample = check_data(folder) / SAMPLE
            check_commands(program, sample, folder)
            check_window(program, sample, folder)
        print(f"{name}: the data is complete, the results agree and the window computes", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
