"""The `.hull` project file."""

from __future__ import annotations

import json
from os import PathLike
from pathlib import Path
from typing import Any

from hullgui.files.safe_io import read_bytes, write_atomically
from hullgui.model.project import FORMAT_VERSION, Project
from hullgui.runtime.errors import InputError, naming_file
from hullgui.runtime.progress import give_way

_LINE_WIDTH = 150


def load(path: str | PathLike[str]) -> Project:
    """Read a project, or raise InputError with the file, the place and the cause."""
    with naming_file(path):
        return loads(read_bytes(Path(path)))


def save(project: Project, path: str | PathLike[str]) -> None:
    """Write a project. If that fails, InputError is raised and an older file stays whole."""
    write_atomically(Path(path), dumps(project))


def loads(content: bytes) -> Project:
    data = _parse(_decode(content))
    if not isinstance(data, dict) or data.get("format") != "hullgui":
        raise InputError('must be "hullgui"; this is not a HullGUI project', "format")
    version = data.get("version")
    if isinstance(version, bool) or not isinstance(version, int | float):
        raise InputError(f"must be a number, such as {FORMAT_VERSION}", "version")
    if version > FORMAT_VERSION:
        raise InputError(
            f"the file has format version {version}, from a newer HullGUI; "
            f"this one reads up to version {FORMAT_VERSION}. Update HullGUI to open it",
            "version",
        )
    return Project.checked(data)


def dumps(project: Project) -> bytes:
    return (_laid_out(project.model_dump(mode="json")) + "\n").encode()


def _decode(content: bytes) -> str:
    """UTF-8, or the UTF-16 and UTF-32 that editors on Windows write."""
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        cause = "is not UTF-8 text; if this is a project file, save it again as UTF-8"
        raise InputError(cause, f"line {line}") from None


def _parse(text: str) -> Any:
    if not text.strip():
        raise InputError("the file is empty")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            f"not valid JSON: {error.msg}", f"line {error.lineno}, column {error.colno}"
        ) from None
    except RecursionError:
        raise InputError("not a project: its brackets are nested too deeply") from None
    except ValueError:
        raise InputError("not a project: it holds a number with thousands of digits") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    # JSON parsers keep the last of two equal keys, which would drop a steel or a thickness unseen.
    data: dict[str, Any] = {}
    for key, value in pairs:
        if key in data:
            owner = f' in "{data["name"]}"' if isinstance(data.get("name"), str) else ""
            raise InputError("is given twice", f'the key "{key[:60]}"{owner}')
        data[key] = value
    return data


def _laid_out(value: Any, indent: str = "") -> str:
    """JSON with short lists and objects on one line, so that files read and compare well."""
    give_way()
    flat = json.dumps(value, ensure_ascii=False)
    if len(flat) + len(indent) <= _LINE_WIDTH or not isinstance(value, dict | list):
        return flat
    inner = indent + " "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + _laid_out(item, inner) for item in value) + f"\n{indent}]"
    lines = (f"{inner}{_laid_out(key)}: {_laid_out(item, inner)}" for key, item in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
