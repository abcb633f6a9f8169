"""A database as a source of rules and tables: made, migrated and filled on first use."""

import copyreg
import os
import re
import threading
from collections.abc import Iterable
from contextlib import suppress
from time import monotonic

from ...db.catalogue import LOCAL, PACKAGE, Catalogue, Published
from ...db.location import Location
from ...standards.definitions import package
from ...standards.definitions.releases import releases
from ...standards.definitions.stored import Stored, read_stored
from ...standards.errors import (
    DefinitionError,
    InputError,
    IntegrityError,
    UnknownNameError,
    quoted,
)
from ...standards.language import tr
from ..engine.library import Library
from ..engine.rule import Rule
from ..engine.tables import Ref, Table
from .pickling import pickled_rule
from .versions import current, in_release, namesakes, ref_of, rules_released_with

# How long another process's new version can go unseen. Asking costs more than a look-up.
FRESH_SECONDS = 0.01
_MOST_LIBRARIES = 64

copyreg.pickle(Rule, pickled_rule)


class Store:
    def __init__(self, location: str | os.PathLike[str] | None = None) -> None:
        self.location = Location(location)
        self.catalogue = Catalogue(self.location)
        self.published: list[Published] = []
        self._library: Library | None = None
        self._latest_publication = 0
        self._namesakes: dict[str, Ref] = {}
        self._fresh_until = 0.0
        self._schema_checked = False
        self._libraries: dict[frozenset[str], Library] = {}
        self._stored: dict[str, Stored] = {}
        self._fallbacks: dict[str, Rule] = {}
        self._lock = threading.RLock()

    def close(self) -> None:
        self.catalogue.close()

    def refuse_as_output(self, path: os.PathLike[str]) -> None:
        """An export or a report must never land on top of the database."""
        if self.location.path and os.path.realpath(path) == os.path.realpath(self.location.path):
            raise InputError(tr("{path} is the database itself.", path=path))

    # The imports in these two bring SQLAlchemy and pydantic, which a look-up does without.
    def ensure_schema(self) -> None:
        if not self._schema_checked and not self.catalogue.schema_is_current():
            from ...db.migrate import upgrade
            from .installing import upgrade_a_private_copy

            self.catalogue.close()
            if self.location.read_only and os.path.getsize(self.location.path):
                upgrade_a_private_copy(self.location)
            else:
                upgrade(self.location)
        self._schema_checked = True

    def _ensure_package(self) -> None:
        if not self.catalogue.holds_package(package.fingerprint()):
            from .installing import install_package, upgrade_a_private_copy

            if self.location.read_only:
                self.catalogue.close()
                upgrade_a_private_copy(self.location)
            else:
                install_package(self.location)

    def library(self) -> Library:
        """The current version of everything."""
        if monotonic() < self._fresh_until:
            return self._library  # type: ignore[return-value]
        return self.refresh()

    def refresh(self) -> Library:
        with self._lock:
            if self._library is None:
                self.ensure_schema()
                self._ensure_package()
            latest = self.catalogue.latest_publication()
            if self._library is None or latest != self._latest_publication:
                # An annex may have changed under a definition that has not.
                self._stored, self._libraries, self._fallbacks = {}, {}, {}
                self.published, self._latest_publication = self.catalogue.published(), latest
                self._namesakes = namesakes(self.published, self.load)
                self._library = Library(map(ref_of, current(self.published).values()), self.load)
            self._fresh_until = monotonic() + FRESH_SECONDS
            return self._library

    def load(self, ref: Ref) -> Stored:
        stored = self._stored.get(ref.hash)
        if stored is None:
            name, catalogue = f"{ref.id}@{ref.version}", self.catalogue
            body = catalogue.body(ref.hash, name)
            stored = read_stored(body, name, lambda: catalogue.annex(ref.hash, name))
            if (stored.definition["id"], stored.definition["version"]) != (ref.id, ref.version):
                raise IntegrityError(f"{self.location}: {name} is listed under the wrong name.")
            self._stored[ref.hash] = stored
        return stored

    def rule(self, name: str) -> Rule:
        """`name` is an id, `id@2`, or `id@2:package` where a local version has the same number."""
        library = self.library()
        if "@" in name:
            return self._pinned_rule(self._pinned("rule", name))
        if name in self._fallbacks:
            return self._fallbacks[name]
        try:
            return self._beside_namesakes(library, name) if self._namesakes else library.rule(name)
        except DefinitionError:
            if not self._fall_back(library, name):
                raise
            return self._fallbacks[name]

    def _pinned_rule(self, pinned: Published) -> Rule:
        """One of ours runs the sub-rules that it was released with, on today's tables."""
        refs = list(self.library().refs.values())
        if pinned.origin == PACKAGE:
            refs += rules_released_with(self.published, pinned)
        return self._beside_namesakes(self.library_of([*refs, ref_of(pinned)]), pinned.id)

    def _beside_namesakes(self, library: Library, id: str) -> Rule:
        ours = {item.hash for item in self.published if item.origin == PACKAGE}
        asked = library.ref("rule", id)
        if asked.hash in ours:
            return self.library_of([*library.refs.values(), *self._namesakes.values(), asked]).rule(
                id
            )
        rule = library.rule(id)
        for ref in rule.uses.values():
            if ref.kind == "rule" and ref.hash in ours:
                both = sorted(library.rule(ref.id).uses.keys() & self._namesakes.keys())
                if both:
                    problem = f"it needs the package's {both[0]} as well as yours"
                    raise DefinitionError(f"{problem}; give yours another id", (), id)
        return rule

    def _fall_back(self, library: Library, id: str) -> bool:
        """Where a company's versions do not suit our newer rules, our earlier ones stay in use."""
        own = [ref_of(item) for item in current(self.published).values() if item.origin == LOCAL]
        for release in reversed(releases() if own else []):
            earlier = [ref for ref in in_release(self.published, release) if ref.kind == "rule"]
            with suppress(DefinitionError):
                refs = [*library.refs.values(), *earlier, *own]
                self._fallbacks[id] = self.library_of(refs).rule(id)
                return True
        return False

    def table(self, name: str) -> Table:
        library = self.library()
        if "@" not in name:
            return library.table(name)
        pinned = self._pinned("table", name)
        return self.library_of([ref_of(pinned)]).table(pinned.id)

    def versions(self, id: str) -> list[Published]:
        self.library()
        return [item for item in self.published if item.id == id]

    def _pinned(self, kind: str, name: str) -> Published:
        id, _, pin = name.partition("@")
        self.library().ref(kind, id)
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
                    "{id} has no version {pin}. Its versions: {held}.",
                    id=id,
                    pin=quoted(pin),
                    held=held,
                )
            )
        return found[id]

    def library_of(self, refs: Iterable[Ref]) -> Library:
        """Exactly these versions; of two with one id, the later."""
        by_id = {ref.id: ref for ref in refs}
        key = frozenset(ref.hash for ref in by_id.values())
        with self._lock:
            if key not in self._libraries:
                if len(self._libraries) >= _MOST_LIBRARIES:
                    self._libraries.clear()
                self._libraries[key] = Library(by_id.values(), self.load)
            return self._libraries[key]

    def held_back(self) -> dict[str, str]:
        """By id, a notice where a company's version keeps a newer one of ours out of use."""
        self.library()
        used, notices = current(self.published), {}
        for item in self.published:
            own = used[item.id]
            is_newer = item.number > own.number or item.version >= own.version
            if (
                own.origin == LOCAL
                and item.origin == PACKAGE
                and is_newer
                and item.hash != own.hash
            ):
                notices[item.id] = tr(
                    "Your version {own} of {id} stays in use, but the package has brought "
                    "version {version} ({id}@{version}:package). Compare them.",
                    own=own.version,
                    id=item.id,
                    version=item.version,
                )
        for id in self._fallbacks:
            notices[id] = tr(
                "{id} runs on the rules of an earlier release, without later corrections, because "
                "one of your own versions does not suit today's. Bring that version up to date.",
                id=id,
            )
        return notices
