"""The shell model against the curves of single panels: python -m tests.referee.panels"""

import csv
from pathlib import Path

import numpy as np

from hullgui.model.materials import Material
from hullgui.shell.mesh.options import ORDINARY
from hullgui.shell.mesh.panel import mesh_panel
from hullgui.shell.solver import shorten_panel
from tests.referee.panel_sets import SETS, slenderness

STORE = Path(__file__).with_name("shell-panels.csv")
STORED_STRAINS = (0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0)


def meshed(panel, setting="fine", variant=ORDINARY):
    steels = (
        Material(yield_MPa=float(stress), youngs_modulus_MPa=float(panel.modulus))
        for stress in (panel.plate_yield, panel.profile_yield)
    )
    sizes = panel.width, panel.thickness, panel.profile, panel.span
    return mesh_panel(*sizes, *steels, panel.imperfections, setting, variant)


def shell_stresses(panel, model, stepping="fine", **loading):
    """The peak, and then the stress at each of STORED_STRAINS, over the panel's yield stress."""
    run = shorten_panel(model, to_strain_ratio=STORED_STRAINS[-1], stepping=stepping, cores=1, **loading)
    assert run.ultimate_mpa, run.warnings
    along = np.interp(STORED_STRAINS, run.strain / panel.yield_strain, run.stress_mpa)
    return np.append(run.ultimate_mpa, along) / panel.yield_stress


def refereed(panel):
    """Haste carries a slender column past its peak, and a coarse mesh delays a stocky one's fall."""
    mesh, stepping = ("normal", "finest") if slenderness(panel)[0] > 0.65 else ("fine", "fine")
    return shell_stresses(panel, meshed(panel, mesh), stepping)


def stored():
    """The shell model's stresses, by the names of the set and the panel."""
    with STORE.open(encoding="utf-8", newline="") as file:
        return {(row[0], row[1]): np.array(row[2:], dtype=float) for row in list(csv.reader(file))[1:]}


def store(*cells):
    with STORE.open("a", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerow(cells)


def run_missing():
    if not STORE.exists():
        store("set", "panel", "peak", *STORED_STRAINS)
    done = stored()
    for group, panels in SETS.items():
        for name, panel in sorted(panels().items(), key=lambda item: item[1].span):
            if (group, name) not in done:
                store(group, name, *refereed(panel).round(4))


if __name__ == "__main__":
    run_missing()
