"""PyInstaller's recipe for the stand-alone program: python -m PyInstaller packaging/hullgui.spec"""

import shutil
import sys
import tomllib
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.config import CONF
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from hullgui import __version__

HERE = Path(CONF["specpath"])
ROOT = HERE.parent
ICON = ROOT / "resources" / "icons" / "hullgui.svg"
PROJECT_TYPE = "org.hullgui.project"


def icon_as(suffix: str, pixels: int) -> str:
    target = Path(CONF["workpath"]) / f"hullgui.{suffix}"
    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(pixels, pixels))
    if not reader.read().save(str(target)):
        raise SystemExit(f"The icon could not be written as {target}")
    return str(target)


def data() -> list[tuple[str, str]]:
    """The same data as in the wheel, and the licences of all that is inside."""
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    folders = settings["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    licences = [HERE / "licenses", ROOT / "LICENSE", ROOT / "NOTICES.md"]
    python_licence = [Path(shutil.__file__).parent / "LICENSE.txt", Path(sys.base_prefix) / "LICENSE.txt"]
    return [
        *((str(ROOT / source), target) for source, target in folders.items()),
        *collect_data_files("hullgui"),
        *((str(path), "licenses") for path in licences),
        *((str(path), "licenses/python") for path in python_licence if path.exists()),
        *copy_metadata("hullgui", recursive=True),
    ]


analysis = Analysis(
    [str(HERE / "frozen_main.py")],
    pathex=[str(ROOT)],
    datas=data(),
    # PyOpenGL imports these by name, and pyqtgraph Qt's part.
    hiddenimports=[
        *collect_submodules("OpenGL.platform", on_error="ignore"),
        *collect_submodules("OpenGL.arrays", on_error="ignore"),
        "PySide6.QtOpenGL",
        "PySide6.QtOpenGLWidgets",
    ],
    # The record of compiled kernels is named after the source files, and tracebacks quote them.
    module_collection_mode={"hullgui": "py"},
    excludes=[
        "tkinter",
        "pytest",
        "hypothesis",
        "mypy",
        "openturns",
        "openseespy",
        "capytaine",
        "setuptools",
        "readline",
    ],
)
# An editable install notes where the checkout was.
analysis.datas = [entry for entry in analysis.datas if not entry[0].endswith("direct_url.json")]
archive = PYZ(analysis.pure)


def program(name: str, console: bool, **options: object) -> EXE:
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, **options)


if sys.platform == "win32":
    # A program either has a console or has none, so the commands and the window get one each.
    icon = icon_as("ico", 256)
    programs = [program("hullgui", True, icon=icon), program("hullgui-window", False, icon=icon)]
elif sys.platform == "darwin":
    programs = [program("hullgui", False, argv_emulation=True)]
else:
    programs = [program("hullgui", True)]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="hullgui")

if sys.platform == "linux":
    shutil.copytree(HERE / "linux", folder.name, dirs_exist_ok=True)
    shutil.copy(ICON, folder.name)
elif sys.platform == "darwin":
    from PyInstaller.building.osx import BUNDLE

    BUNDLE(
        folder,
        name="HullGUI.app",
        icon=icon_as("icns", 512),
        bundle_identifier="org.hullgui.HullGUI",
        version=__version__,
        info_plist={
            "NSHighResolutionCapable": True,
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "HullGUI project",
                    "CFBundleTypeRole": "Editor",
                    "CFBundleTypeIconFile": "hullgui.icns",
                    "LSHandlerRank": "Owner",
                    "LSItemContentTypes": [PROJECT_TYPE],
                }
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": PROJECT_TYPE,
                    "UTTypeDescription": "HullGUI project",
                    "UTTypeConformsTo": ["public.json"],
                    "UTTypeTagSpecification": {"public.filename-extension": ["hull"]},
                }
            ],
        },
    )
