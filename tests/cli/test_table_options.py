"""A table's open question is a refusal that names the flag which answers it."""

import argparse

import pytest

from hullgui.cli.main import main
from hullgui.cli.table_options import add_table_options, print_accounts, with_tables
from hullgui.runtime.errors import InputError
from tests.files.tables import FIXTURES, SHIP


def loaded(*arguments):
    parser = argparse.ArgumentParser()
    add_table_options(parser)
    return with_tables(SHIP, parser.parse_args(list(map(str, arguments))))


def test_a_doubtful_column_of_scantlings(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("y1,z1,y2,z2,t,Acier\n0,0,5,0,12,AH36\n")
    words = ["import", str(tmp_path / "a.csv"), "-o", str(tmp_path / "a.hull")]
    assert main(words) == 2
    assert "--column NAME=HEADING or --skip-column" in capsys.readouterr().err
    assert main([*words, "--column", "material=F"]) == main([*words, "--skip-column", "Acier"]) == 0


def test_numbered_waterlines():
    table = ("--offsets", FIXTURES / "numbered-waterlines.csv")
    with pytest.raises(InputError, match=r"numbered-waterlines\.csv: row 1, column B.*--waterline-spacing M"):
        loaded(*table)
    assert loaded(*table, "--waterline-spacing", "1,5")[0].loads.offsets.waterlines_m[-1] == 12


def test_a_doubtful_column_is_mapped_or_skipped(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("aft,fore,mass,Schwerpunkt\n0,120,4000,54\n20,60,4000,34\n")
    table = ("--weights", tmp_path / "a.csv")
    with pytest.raises(InputError, match="--weights-column NAME=HEADING or --weights-skip-column"):
        loaded(*table)
    print_accounts(loaded(*table, "--weights-column", "lcg=D")[1])
    assert "Displacement 8 000 t, LCG 44.00 m" in capsys.readouterr().out
    print_accounts(loaded(*table, "--weights-skip-column", "Schwerpunkt")[1])
    assert 'Skipped: Column "Schwerpunkt"' in capsys.readouterr().out
