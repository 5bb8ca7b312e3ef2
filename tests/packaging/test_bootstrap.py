"""The set-up script, in a scratch checkout. Python and pip are played by a stand-in: no network is used."""

import importlib.util
import os
import re
import shutil
import subprocess
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


class Checkout:
    def __init__(self, folder, monkeypatch):
        (folder / "packaging").mkdir()
        for name in ("pyproject.toml", "packaging/bootstrap.py", "packaging/constraints.txt"):
            shutil.copy(ROOT / name, folder / name)
        spec = importlib.util.spec_from_file_location("bootstrap", folder / "packaging/bootstrap.py")
        self.script = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(self.script)
        library = "Lib" if os.name == "nt" else "lib/python3"
        self.package = self.script.VENV / library / "site-packages/numpy-2.dist-info"
        self.refused = ()
        self.interrupt = False
        monkeypatch.setattr(subprocess, "call", self._call)
        monkeypatch.setattr(self.script, "answers", lambda *_: self.script.PYTHON.exists())
        monkeypatch.delenv("HULLGUI_REQUIRE_PEERS", raising=False)
        monkeypatch.chdir(folder)

    def __call__(self, *arguments):
        """Run the script, and give the module of each command that it ran."""
        self.commands = []
        assert self.script.main(list(arguments)) == 0
        return [command[2] for command in self.commands if command[1] == "-m"]

    def _call(self, command, **_):
        self.commands.append(command)
        if command[2] == "venv":
            self.script.PYTHON.parent.mkdir(parents=True, exist_ok=True)
            self.script.PYTHON.touch()
        if command[2] == "pip":
            if self.interrupt:
                raise KeyboardInterrupt
            self.package.mkdir(parents=True, exist_ok=True)
        return int(any(word in command for word in self.refused))


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    return Checkout(tmp_path, monkeypatch)


def test_it_installs_once_and_then_only_starts(checkout):
    assert checkout("run") == ["venv", "pip", "hullgui"]
    assert checkout("run", "my ship.hull") == ["hullgui"]
    assert checkout.commands[-1][-1] == "my ship.hull"
    assert checkout("test") == ["pip", "pip", "pip", "pip", "pytest"]  # The tests' extra, and three peers.
    assert checkout("test") == ["pytest"]


def test_the_solvers_are_compiled_before_the_program_or_the_tests_start(checkout):
    for command in ("run", "test"):
        checkout(command)
        assert sum("compile_all()" in words[2] for words in checkout.commands[:-1]) == 1


def test_changed_pins_or_a_removed_package_are_installed_again(checkout):
    checkout("run")
    checkout.script.PINS.write_text("numpy==2.0\n")
    assert checkout("run") == ["pip", "hullgui"]
    checkout.package.rmdir()
    assert checkout("run") == ["pip", "hullgui"]


def test_an_environment_without_its_python_is_made_anew(checkout):
    checkout("run")
    checkout.script.PYTHON.unlink()
    assert checkout("run") == ["venv", "pip", "hullgui"]


def test_an_interrupted_installation_is_done_over(checkout):
    checkout.interrupt = True
    with pytest.raises(KeyboardInterrupt):
        checkout("run")
    checkout.interrupt = False
    assert checkout("run") == ["pip", "hullgui"]
    assert "--force-reinstall" in checkout.commands[0]
    assert checkout("run") == ["hullgui"]


def test_pins_without_a_wheel_give_way_to_the_newest_versions(checkout):
    checkout.refused = ["--constraint"]
    assert checkout("run") == ["venv", "pip", "pip", "hullgui"]


def test_a_failed_installation_starts_nothing(checkout):
    checkout.refused = ["--editable"]
    with pytest.raises(SystemExit, match="installation failed"):
        checkout("run")


def test_a_missing_peer_is_tried_once_unless_it_is_required(checkout, monkeypatch):
    checkout.refused = ["openseespy"]
    assert checkout("test")[-1] == "pytest"
    assert checkout("test") == ["pytest"]
    monkeypatch.setenv("HULLGUI_REQUIRE_PEERS", "1")
    with pytest.raises(SystemExit, match="openseespy could not be installed"):
        checkout("test")


def test_every_requirement_has_a_plain_pin():
    lines = (ROOT / "packaging/constraints.txt").read_text().lower().replace("_", "-").splitlines()
    pins = [re.fullmatch(r"([a-z0-9-]+)==[0-9a-z.]+", line) for line in lines if not line.startswith("#")]
    assert all(pins)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    groups = [project["dependencies"], *project["optional-dependencies"].values()]
    required = {re.match(r"[\w-]+", line)[0].lower() for group in groups for line in group}
    assert required <= {pin[1] for pin in pins}
