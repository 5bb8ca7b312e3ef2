"""Make `.venv` in this checkout, install HullGUI into it, and start it. Needs only Python 3.11 or newer.

python packaging/bootstrap.py run [ARGUMENTS]    open the window, or run a hullgui command
python packaging/bootstrap.py test [ARGUMENTS]   run the tests with no display; arguments go to pytest
python packaging/bootstrap.py install [EXTRAS]   only install, with any of: test lint freeze
"""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PINS = ROOT / "packaging" / "constraints.txt"
RECORD = VENV / "hullgui-installed.json"
UNFINISHED = VENV / "hullgui-installing"
EXTRAS = ("test", "lint", "freeze")
PEERS = ("openseespy", "openturns", "capytaine")
INTERRUPTED = 130

_COMPILE = "from hullgui.cli.compiling import compile_all; compile_all()"
_CHECK_LIBRARIES = """
import sys
from hullgui.ui.app.system_check import missing_libraries_message
sys.exit(missing_libraries_message(headless=True))
"""


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"HullGUI needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    command, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    if command == "run":
        prepare([])
        compile_solvers()
        return python("-m", "hullgui", *rest)
    if command == "test":
        return test(rest)
    if command == "install" and set(rest) <= set(EXTRAS):
        prepare(rest)
        compile_solvers()
        return 0
    print(__doc__)
    return 0 if command in ("-h", "--help") else 2


def test(arguments: list[str]) -> int:
    prepare(["test"])
    for peer in PEERS:
        install_peer(peer)
    if os.name == "nt":  # Without a display, Qt finds no fonts on Windows by itself.
        os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"]) / "Fonts"))
    # The tests fill every core already, and idle threads of the libraries would only spin.
    for library in ("OPENBLAS", "OMP"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    os.chdir(ROOT)
    compile_solvers()
    in_parallel = ("--numprocesses=logical", "--maxprocesses=4", "--dist=loadfile")
    return python("-c", _CHECK_LIBRARIES) or python("-m", "pytest", *in_parallel, *arguments)


def prepare(extras: list[str]) -> None:
    """Leave a working environment with HullGUI and `extras` in it, doing only what is still to do."""
    done, wanted = installed(), {"hullgui", *extras}
    if wanted <= done and answers("-c", "pass"):
        return
    if not answers("-m", "pip", "--version"):
        make_environment()
        done = set()
    say("Installing HullGUI and its libraries. The first time, this takes a few minutes.")
    if not install("--editable", f".[{','.join(extras)}]" if extras else "."):
        sys.exit("The installation failed; pip's message is above. Check the network and run this again.")
    record(done | wanted)


def compile_solvers() -> None:
    """Says so if there is anything to compile. If it fails, each solver is compiled on its first use."""
    python("-c", _COMPILE)


def make_environment() -> None:
    say(f"Making {VENV}")
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]):
        sys.exit("Python could not make .venv. On Debian and Ubuntu: sudo apt install python3-venv")


def install_peer(peer: str) -> None:
    """A program that the tests compare with. Not every system has one, and then its tests are skipped."""
    done, required = installed(), bool(os.environ.get("HULLGUI_REQUIRE_PEERS"))
    unavailable = f"no {peer}"
    if peer in done or (unavailable in done and not required):
        return
    say(f"Installing {peer}, which the tests compare results with.")
    if install(peer):
        record(done | {peer})
    elif required:
        sys.exit(f"{peer} could not be installed, and HULLGUI_REQUIRE_PEERS is set.")
    else:
        say(f"{peer} is not available here, so the tests that need it will be skipped.")
        record(done | {unavailable})


def install(*requirements: str) -> bool:
    """Install the tested versions or, where this system has no wheel of one, the newest that fit."""
    # Building Qt or LLVM from source would take hours, and would most likely fail.
    command = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--only-binary=:all:"]
    if UNFINISHED.exists():  # An interrupted pip can leave half a package that looks whole.
        command.append("--force-reinstall")
    UNFINISHED.touch()
    # pip's progress goes to standard error, so that `run ... --json` prints nothing but its JSON.
    status = subprocess.call([*command, "--constraint", str(PINS), *requirements], cwd=ROOT, stdout=2)
    if status:
        say("The tested versions could not be installed here. Trying the newest that fit.")
        status = subprocess.call([*command, *requirements], cwd=ROOT, stdout=2)
    if status == 0 or "--force-reinstall" not in command:
        UNFINISHED.unlink()
    return status == 0


def installed() -> set[str]:
    """What earlier runs installed, or nothing if the checkout or the environment has changed since."""
    try:
        saved = json.loads(RECORD.read_text(encoding="utf-8"))
        intact = saved["inputs"] == inputs() and set(saved["packages"]) <= packages()
        return set(saved["done"]) if intact and not UNFINISHED.exists() else set()
    except (OSError, ValueError, KeyError, TypeError):
        return set()


def record(done: set[str]) -> None:
    saved = {"inputs": inputs(), "done": sorted(done), "packages": sorted(packages())}
    RECORD.write_text(json.dumps(saved, indent=1), encoding="utf-8")


def inputs() -> str:
    """A digest of all that decides what is installed. The install points at this folder by its path."""
    content = os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes() + PINS.read_bytes()
    return hashlib.sha256(content).hexdigest()


def packages() -> set[str]:
    folder = "Lib" if os.name == "nt" else "lib/python*"
    return {path.name for path in VENV.glob(f"{folder}/site-packages/*.dist-info")}


def answers(*arguments: str) -> bool:
    """Whether the environment's Python runs with these arguments."""
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def python(*arguments: str) -> int:
    return subprocess.call([str(PYTHON), *arguments])


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except OSError as error:
        sys.exit(f"The set-up stopped: {error}")
