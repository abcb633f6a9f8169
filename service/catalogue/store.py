"""A database as a source of rules and tables: made, migrated and filled on first use."""

import json
import os
import re
import threading
from collections.abc import Iterable, Mapping, Sequence
from time import monotonic
from typing import Any

from ...db.catalogue import LOCAL, PACKAGE, Catalogue, Published
from ...db.location import Location
from ...standards.definitions import package
from ...standards.errors import (
    DefinitionError,
    InputError,
    IntegrityError,
    StorageError,
    UnknownNameError,
    quoted,
)
from ...standards.language import tr
from ..engine.library import Library
from ..engine.rule import Rule
from ..engine.tables import Ref, Table

# How long another process's new version can go unseen. Asking costs more than a look-up.
FRESH_SECONDS = 0.01
_MOST_LIBRARIES = 64


def current(published: Iterable[Published]) -> dict[str, Published]:
    """The version that new calculations use: a company's own beats the package's."""
    ranked = sorted(published, key=lambda item: (item.origin == LOCAL, item.version))
    return {item.id: item for item in ranked}


def namesakes(published: Sequence[Published]) -> dict[str, Ref]:
    """The package's definitions whose id a company had taken first, for something of its own.

    The company's is then no correction of the package's, so the package's rules keep to their own.
    """
    first_origin = {item.id: item.origin for item in reversed(published)}
    shipped = current(item for item in published if item.origin == PACKAGE)
    return {id: ref_of(item) for id, item in shipped.items() if first_origin[id] == LOCAL}


def ref_of(item: Any) -> Ref:
    return Ref(item.kind, item.id, item.version, item.hash)


class Store:
    def __init__(self, location: str | os.PathLike[str] | None = None) -> None:
        self.location = Location(location)
        self.catalogue = Catalogue(self.location)
        self.published: list[Published] = []
        self._library: Library | None = None
        self._namesakes: dict[str, Ref] = {}
        self._fresh_until = 0.0
        self._schema_checked = False
        self._libraries: dict[frozenset[str], Library] = {}
        self._definitions: dict[str, Mapping[str, Any]] = {}
        self._lock = threading.RLock()

    def close(self) -> None:
        self.catalogue.close()

    def refuse_as_output(self, path: os.PathLike[str]) -> None:
        """An export or a report must never land on top of the database."""
        if self.location.path and os.path.realpath(path) == os.path.realpath(self.location.path):
            raise InputError(tr(f"{path} is the database itself.", f"{path} to sama baza danych."))

    def ensure_schema(self) -> None:
        if not self._schema_checked and not self.catalogue.schema_is_current():
            from ...db.migrate import upgrade

            self.catalogue.close()
            upgrade(self.location)
        self._schema_checked = True

    def library(self) -> Library:
        """The current version of everything."""
        if monotonic() < self._fresh_until:
            return self._library  # type: ignore[return-value]
        return self.refresh()

    def refresh(self) -> Library:
        with self._lock:
            if self._library is None:
                self.ensure_schema()
                if not self.catalogue.holds_package(package.fingerprint()):
                    from .publishing import publish_package

                    publish_package(self)
            known = self.published[-1].number if self.published else 0
            if self._library is None or self.catalogue.latest_publication() != known:
                self.published = self.catalogue.published()
                self._namesakes = namesakes(self.published)
                self._library = Library(map(ref_of, current(self.published).values()), self.load)
            self._fresh_until = monotonic() + FRESH_SECONDS
            return self._library

    def load(self, ref: Ref) -> Mapping[str, Any]:
        if ref.hash not in self._definitions:
            name = f"{ref.id}@{ref.version}"
            definition = json.loads(self.catalogue.body(ref.hash, name))
            if (definition["id"], definition["version"]) != (ref.id, ref.version):
                raise IntegrityError(f"{self.location}: {name} is listed under the wrong name.")
            if definition.get("format", 1) != 1:
                raise StorageError(f"{name} needs a newer release of shafthub.")
            self._definitions[ref.hash] = definition
        return self._definitions[ref.hash]

    def rule(self, name: str) -> Rule:
        """`name` is an id, `id@2`, or `id@2:package` where a local version has the same number."""
        library = self.library()
        if "@" not in name and not self._namesakes:
            return library.rule(name)
        id = name.partition("@")[0]
        library = self._pinned("rule", name)
        shipped = {item.hash for item in self.published if item.origin == PACKAGE}
        if library.ref("rule", id).hash in shipped:
            return self.library_of(
                {**library.refs, **self._namesakes, id: library.refs[id]}.values()
            ).rule(id)
        rule = library.rule(id)
        for ref in rule.uses.values():
            if ref.kind == "rule" and ref.hash in shipped:
                for both in library.rule(ref.id).uses.keys() & self._namesakes.keys():
                    raise DefinitionError(
                        f"it needs the package's {both} as well as yours; give yours another id",
                        (),
                        id,
                    )
        return rule

    def table(self, name: str) -> Table:
        return self._pinned("table", name).table(name.partition("@")[0])

    def versions(self, id: str) -> list[Published]:
        self.library()
        return [item for item in self.published if item.id == id]

    def _pinned(self, kind: str, name: str) -> Library:
        library = self.library()
        if "@" not in name:
            return library
        id, _, pin = name.partition("@")
        library.ref(kind, id)
        match = re.fullmatch(rf"([0-9]{{1,9}})(?::({PACKAGE}|{LOCAL}))?", pin)
        versions = self.versions(id)
        found = current(
            item
            for item in versions
            if match and item.version == int(match[1]) and match[2] in (None, item.origin)
        )
        if not found:
            held = ", ".join(f"{item.version}:{item.origin}" for item in versions)
            raise UnknownNameError(
                tr(
                    f"{id} has no version {quoted(pin)}. Its versions: {held}.",
                    f"{id} nie ma wersji {quoted(pin)}. Dostępne wersje: {held}.",
                )
            )
        return self.library_of({**library.refs, id: ref_of(found[id])}.values())

    def library_of(self, refs: Iterable[Ref]) -> Library:
        """Exactly these versions."""
        refs = list(refs)
        key = frozenset(ref.hash for ref in refs)
        with self._lock:
            if key not in self._libraries:
                if len(self._libraries) >= _MOST_LIBRARIES:
                    self._libraries.clear()
                self._libraries[key] = Library(refs, self.load)
            return self._libraries[key]

    def held_back(self) -> dict[str, str]:
        """By id, a notice where the package has moved on since a local version replaced it."""
        self.library()
        used = current(self.published)
        return {
            item.id: tr(
                f"Your version {own.version} of {item.id} stays in use, but the package has since "
                f"brought version {item.version} ({item.id}@{item.version}:package). Compare them.",
                f"Używana jest własna wersja {own.version} dla {item.id}, ale pakiet zawiera już "
                f"wersję {item.version} ({item.id}@{item.version}:package). Porównaj je.",
            )
            for item in self.published
            if (own := used[item.id]).origin == LOCAL
            and item.origin == PACKAGE
            and item.number > own.number
            and item.hash != own.hash
        }
