"""What keeps the source easy to find one's way in, beside the import contract."""

import ast
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import hullgui

SOURCE = Path(hullgui.__file__).parent
MODULES = {
    ".".join(path.relative_to(SOURCE.parent).with_suffix("").parts): ast.parse(
        path.read_text(encoding="utf-8")
    )
    for path in SOURCE.rglob("*.py")
}


def imported_by(tree):
    """Every module that a module imports, also inside a function or only for its types."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            yield from {node.module, *(f"{node.module}.{each.name}" for each in node.names)} & MODULES.keys()


def test_no_imports_run_in_a_circle():
    order = TopologicalSorter({name: set(imported_by(tree)) for name, tree in MODULES.items()}).static_order()
    assert set(order) == set(MODULES)


def test_a_class_name_has_one_meaning():
    names = Counter(
        node.name for tree in MODULES.values() for node in tree.body if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []
