"""No calculation should have to wait for the compiler."""

import subprocess
import sys

from hullgui.runtime.folders import PACKAGE

# In a process of its own, where no other test has called a kernel. A loaded kernel holds those that it calls.
_LEFT_OUT = """
import importlib, sys
from hullgui.presentation.warm_up import STEPS
from hullgui.runtime import warming
from hullgui.runtime.compiled import KERNELS, file_of
from hullgui.runtime.fingerprints import kernels_within

for step in STEPS:
    step()
for module in sys.argv[1:]:
    importlib.import_module(module)
called = [kernel for kernel in KERNELS if kernel.signatures]
reached = {inner for kernel in called for inner in kernels_within(kernel)}
print("left out:", *(f"{each.__module__}.{each.__name__}" for each in KERNELS if each not in reached))
print("not kept:", *(each.__name__ for each in called if not file_of(each, each.signatures[0]).exists()))
warming.record_warm()
warming.load_kernels()
print("warm:", warming.is_warm())
"""


def test_the_warm_up_compiles_and_keeps_every_kernel():
    sources = {file: file.read_text(encoding="utf-8") for file in PACKAGE.rglob("*.py")}
    # Any other use of numba would escape both the cache and this test. Lanes are only parts of a kernel.
    assert {file.name for file, text in sources.items() if "jit" in text.replace("jitter", "")} <= {
        "compiled.py",
        "lanes.py",
    }
    modules = [
        ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts)
        for file, text in sources.items()
        if "hullgui.runtime.compiled" in text
    ]
    assert "hullgui.strength.collapse.kernel" in modules
    command = [sys.executable, "-c", _LEFT_OUT, *modules]
    done = subprocess.run(command, cwd=PACKAGE.parent, capture_output=True, text=True)
    assert done.stdout.splitlines() == ["left out:", "not kept:", "warm: True"], done.stderr
