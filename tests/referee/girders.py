"""Runs the shell model on the girders whose result is missing or stale: python -m tests.referee.girders

Each result is stored as it arrives, so the script may be stopped and started again.
"""

import argparse
import csv
import time
from pathlib import Path

from hullgui.assessment.shell.analysis import mesh_girder
from hullgui.files.shell.vtu import write_vtu
from hullgui.model.fingerprint import SHELL_EDITION, shell_fingerprint
from hullgui.shell.solver import bend_girder
from tests.referee.girder_cases import CASES

STORE = Path(__file__).with_name("shell-girders.csv")
SETTINGS = ("quick", "normal", "fine")
_COLUMNS = ("girder", "damage", "direction_deg", "setting", "edition", "fingerprint", "ultimate_MNm")


def stored_rows():
    """By girder, damage, direction and setting."""
    if not STORE.exists():
        return {}
    with STORE.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return {(row["girder"], row["damage"], int(row["direction_deg"]), row["setting"]): row for row in rows}


def fresh_moments(case, rows, least_edition=1):
    """The stored ultimate moments in MN·m, by setting from coarse to fine, of the steel as it is now."""
    found = {}
    for setting in SETTINGS:
        row = rows.get((*case.key, setting))
        edition = int(row["edition"]) if row else 0
        if edition >= least_edition and row["fingerprint"] == shell_fingerprint(*case.steel, edition):
            found[setting] = float(row["ultimate_MNm"])
    return found


def _store(*values):
    rows = stored_rows() | {values[:4]: dict(zip(_COLUMNS, values, strict=True))}
    with STORE.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, _COLUMNS, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows[key] for key in sorted(rows))


def _run(case, setting, cores, shapes):
    title, started = (
        f"{case.name} {case.damage or 'intact'} {case.direction_deg} {setting}",
        time.process_time(),
    )
    model = mesh_girder(*case.held_steel, setting, direction_deg=case.direction_deg).model
    run = bend_girder(model, case.direction_deg, stepping=setting, cores=cores, snapshots=bool(shapes))
    print(
        f"{title}: {run.ultimate_mnm} MN·m, {run.ending}, {time.process_time() - started:.0f} s", flush=True
    )
    if not run.converged:
        return
    _store(*case.key, setting, SHELL_EDITION, shell_fingerprint(*case.steel), f"{run.ultimate_mnm:.5g}")
    if shapes:
        peak = next(each for each in run.snapshots if each.index == run.peak_index)
        write_vtu(shapes / f"{title.replace(' ', '_')}.vtu", model, peak)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("girders", nargs="*", help="names or groups; all if none is given")
    parser.add_argument("--setting", choices=SETTINGS, help="in place of each girder's own")
    parser.add_argument("--intact", action="store_true", help="leave out the damaged girders")
    parser.add_argument("--cores", type=int)
    parser.add_argument("--shapes", type=Path, help="a folder for the shapes at the peak, as VTU")
    options = parser.parse_args()
    for case in CASES:
        is_named = not options.girders or {case.name, case.group} & set(options.girders)
        if is_named and not (options.intact and case.damage):
            fresh = fresh_moments(case, stored_rows(), SHELL_EDITION)
            if options.setting not in fresh if options.setting else not fresh:
                _run(case, options.setting or case.setting, options.cores, options.shapes)


if __name__ == "__main__":
    main()
