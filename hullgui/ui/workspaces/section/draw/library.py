"""Where steels and profiles come from: the project, the user's own, the catalogue, or a typed size."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from PySide6.QtCore import QStandardPaths

from hullgui.files import project_file
from hullgui.files.designations import PROFILE_EXAMPLES, kept, known_as, profile_named, steel_named
from hullgui.model import catalogue
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError


def library_path() -> Path:
    """The user's own steels and profiles are kept as a project that has nothing else."""
    folder = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    return Path(folder, "library.hull")


@dataclass(frozen=True)
class MemberLibrary:
    """The steels, or the profiles, that a member may be given."""

    noun: str
    table: str
    """The project's dictionary."""
    families: Mapping[str, Mapping[str, Any]]
    designated: Callable[[str], Any]
    advice: str

    def held(self, project: Project) -> dict[str, Any]:
        return dict(vars(project)[self.table])

    def own(self) -> dict[str, Any]:
        """None if the library cannot be read; keeping or forgetting one then says why."""
        try:
            return self.held(_library())
        except InputError:
            return {}

    def offered(self, project: Project) -> list[list[str]]:
        """Names to choose from, by source."""
        seen: set[str] = set()
        sources = []
        for source in (self.held(project), self.own(), *self.families.values()):
            sources.append([name for name in source if name not in seen])
            seen.update(source)
        return [names for names in sources if names]

    def adopt(self, project: Project, text: str) -> tuple[Project, str]:
        """The project with the entry that `text` means, and that entry's name in it."""
        text = text.strip()
        if (name := known_as(text, self.held(project))) is not None:
            return project, name
        for source in (self.own(), *self.families.values()):
            if (name := known_as(text, dict(source))) is not None:
                return self.add(project, name, source[name])
        if (entry := self.designated(text)) is None:
            raise InputError(f'unknown {self.noun} "{text[:60]}"; {self.advice}')
        return self.add(project, entry.label() if hasattr(entry, "label") else text, entry)

    def add(self, project: Project, name: str, entry: Any) -> tuple[Project, str]:
        entries = self.held(project)
        name = kept(entries, name, entry)
        return project.replace(**{self.table: entries}), name

    def keep(self, entries: Mapping[str, Any]) -> None:
        """Add to the user's own, in place of any with the same names."""
        self._store(self.held(_library()) | dict(entries))

    def forget(self, name: str) -> None:
        self._store({known: entry for known, entry in self.held(_library()).items() if known != name})

    def _store(self, entries: dict[str, Any]) -> None:
        path = library_path()
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot be made: {error.strerror}", file=path.parent) from None
        project_file.save(_library().replace(**{self.table: entries}), path)
        _read.cache_clear()


STEELS = MemberLibrary(
    "steel",
    "materials",
    {"Ship steels": catalogue.STEELS},
    steel_named,
    "type a grade such as AH36 or a yield stress such as 355, or add it to the table of steels",
)
PROFILES = MemberLibrary(
    "profile", "profiles", catalogue.PROFILE_FAMILIES, profile_named, f"write it like {PROFILE_EXAMPLES}"
)
LIBRARIES = {library.noun: library for library in (STEELS, PROFILES)}


def _library() -> Project:
    path = library_path()
    try:
        changed = path.stat().st_mtime_ns
    except OSError:
        return Project()
    return _read(path, changed)


@lru_cache(maxsize=1)
def _read(path: Path, changed: int) -> Project:
    """`changed` makes the cache notice what another window has saved."""
    return project_file.load(path)
