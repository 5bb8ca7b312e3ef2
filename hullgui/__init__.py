"""HullGUI: ultimate strength, damage and reliability of a ship's hull girder.

The names in `__all__` are the scripting API, and later releases keep them. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hullgui._api import *  # noqa: F403

__version__ = "1.1.0"

__all__ = [  # noqa: F405
    "InputError",
    "Project",
    "assess_loads",
    "assess_reliability",
    "biaxial_strength",
    "class_checks",
    "closed_forms",
    "collision_damage",
    "damage_study",
    "export_section",
    "from_template",
    "import_section",
    "interaction_curve",
    "load",
    "moment_curvature",
    "read_curve",
    "read_interaction_points",
    "rule_damage",
    "save",
    "shear_and_torsion",
    "shell_strength",
    "steel_gain",
    "strengthen",
    "ultimate_strength",
    "wave_raos",
    "write_report",
]


def __getattr__(name: str) -> Any:
    # On first use, so that the window and the commands load only what they need.
    if name in __all__:
        from hullgui import _api

        return getattr(_api, name)
    raise AttributeError(f"module 'hullgui' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
