"""The shell model against the curves of single panels: python -m tests.referee.panels

It runs the panels that shell-panels.csv lacks (all of them take ten minutes), and prints the tables.
To run a panel again, delete its row. With --each it lists every panel.
"""

import csv
import sys
from itertools import product
from pathlib import Path

import numpy as np

from hullgui.model.materials import Material
from hullgui.shell.mesh.options import ORDINARY
from hullgui.shell.mesh.panel import mesh_panel
from hullgui.shell.solver import shorten_panel
from hullgui.strength.curves.tabulation import STRAINS, panel_curve
from tests.referee.panel_sets import SETS, slenderness, tested_rows

STORE = Path(__file__).with_name("shell-panels.csv")
STORED_STRAINS = (0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0)
FAMILIES = ("imperfect", "rule")
GENTLE = 0.7
"""A panel falls gently if it keeps this share of its peak at 1.5 times the yield strain."""


def meshed(panel, setting="fine", variant=ORDINARY):
    steels = (
        Material(yield_MPa=float(stress), youngs_modulus_MPa=float(panel.modulus))
        for stress in (panel.plate_yield, panel.profile_yield or panel.plate_yield)
    )
    sizes = panel.width, panel.thickness, panel.profile, panel.span
    return mesh_panel(*sizes, *steels, panel.imperfections, setting, variant)


def shell_stresses(panel, model, stepping="fine"):
    """The peak, and then the stress at each of STORED_STRAINS, over the panel's yield stress."""
    run = shorten_panel(model, to_strain_ratio=STORED_STRAINS[-1], stepping=stepping, cores=1)
    assert run.ultimate_mpa, run.warnings
    along = np.interp(STORED_STRAINS, run.strain / panel.yield_strain, run.stress_mpa)
    return np.append(run.ultimate_mpa, along) / panel.yield_stress


def refereed(panel):
    """Haste carries a slender column past its peak, and a coarse mesh delays a stocky one's fall."""
    is_slender = slenderness(panel)[0] > 0.65 if panel.profile else panel.width > panel.span
    mesh, stepping = ("normal", "finest") if is_slender else ("fine", "fine")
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


def curve_stresses(panel, family):
    """Laid out as the shell model's are."""
    curve = panel_curve(panel, family)
    return np.append(curve.max(), np.interp(STORED_STRAINS, STRAINS, curve))


def side_by_side(group, family):
    """The stresses of a family of curves and those of the shell model, each with a row for each panel."""
    panels, shell = SETS[group](), stored()
    ours = [curve_stresses(panel, family) for panel in panels.values()]
    return np.array(ours), np.array([shell[group, name] for name in panels])


def measured_peaks():
    return np.array([row["strength_ratio"] for row in tested_rows().values()])


def summary(errors):
    worst = errors[np.abs(errors).argmax()]
    return f"mean {errors.mean():+6.1%}, rms {np.sqrt(np.mean(errors**2)):5.1%}, worst {worst:+6.1%}"


def print_tables(each):
    print("Differences from the shell model, as shares of its peak")
    later = 1 + STORED_STRAINS.index(1.5)
    for group, family in product(SETS, FAMILIES):
        ours, shell = side_by_side(group, family)
        errors, is_gentle = (ours - shell) / shell[:, :1], shell[:, later] > GENTLE * shell[:, 0]
        print(f"\n{group}, {family} curves, {len(ours)} panels\n  {'peak':26}{summary(errors[:, 0])}")
        for fall, chosen in (("gentle", is_gentle), ("abrupt", ~is_gentle)):
            if chosen.any():
                print(f"  {f'at 1.5, {chosen.sum()} {fall} falls':26}{summary(errors[chosen, later])}")
        for name, peak, row in zip(SETS[group](), shell[:, 0], errors, strict=True) if each else ():
            print(f"  {name:38}{peak:.3f}", *(f"{error:+5.0%}" for error in row))
    print("\nPeaks against Rutherford's tests")
    peaks = {family: side_by_side("tested", family)[0][:, 0] for family in FAMILIES}
    for name, values in (peaks | {"shell": side_by_side("tested", "rule")[1][:, 0]}).items():
        errors = values / measured_peaks() - 1
        print(f"  {name:10}{summary(errors)} |", *(f"{error:+4.0%}" for error in errors))


if __name__ == "__main__":
    run_missing()
    print_tables("--each" in sys.argv)
