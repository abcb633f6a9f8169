"""A database as a source of rules and tables: made, migrated and filled on first use."""

import copyreg
import os
import re
import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from time import monotonic

from ...db.catalogue import LOCAL, PACKAGE, Catalogue, Published, is_latest
from ...db.location import Location
from ...standards.definitions import package
from ...standards.definitions.specs import Example
from ...standards.definitions.stored import Stored, read_stored
from ...standards.errors import (
    DefinitionError,
    IntegrityError,
    StorageError,
    UnknownNameError,
    quoted,
)
from ...standards.language import tr
from ...standards.version import VERSION
from ..engine.library import Library
from ..engine.rule import Rule
from ..engine.tables import Ref, Table
from .pickling import pickled_rule
from .suiting import constant_refusal
from .versions import (
    current,
    earlier_versions,
    namesakes,
    only_shipped,
    ref_of,
    rules_released_with,
)

# How long another process's new version can go unseen. Asking costs more than a look-up.
FRESH_SECONDS = 0.01
_MOST_LIBRARIES = 64

copyreg.pickle(Rule, pickled_rule)


class Store:
    def __init__(
        self, location: str | os.PathLike[str] | None = None, *, as_it_is: bool = False
    ) -> None:
        """With `as_it_is`, a database from an earlier release is used without upgrading it."""
        self._as_it_is = as_it_is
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
        self._own: set[str] = set()  # the hashes of the company's versions
        self._only_shipped: set[str] | None = None  # hashes; these have no translations inside
        self._chosen: dict[str, Rule] = {}
        self._held: dict[str, str] = {}  # why a rule runs in an earlier version, by its id
        self._refreshing, self._lock = threading.RLock(), threading.RLock()

    def close(self) -> None:
        self.catalogue.close()

    # The imports in these two bring SQLAlchemy and pydantic, which a look-up does without.
    def ensure_schema(self) -> None:
        if self._schema_checked:
            return
        revision = self.catalogue.schema_revision()
        if revision is None or (not is_latest(revision) and self._upgrades_itself):
            from ...db.migrate import upgrade

            self.catalogue.close()
            upgrade(self.location)
        self._schema_checked = True

    def _ensure_package(self) -> None:
        if not self.is_behind():
            return
        if self._upgrades_itself or not self.catalogue.holds_any_package():
            from .installing import install_package

            install_package(self.location)

    @property
    def _upgrades_itself(self) -> bool:
        """A team's database changes only in `db upgrade`, and a read-only file never."""
        return not (self.location.url or self.location.read_only or self._as_it_is)

    def is_behind(self) -> bool:
        """Whether the installed tables and rules have not been published here."""
        return not self.catalogue.holds_package(package.fingerprint())

    def behind_notice(self) -> str | None:
        if not self.is_behind():
            return None
        return tr(
            "This database calculates with the standards published in it, which are not those of "
            "your shafthub {version}. `shafthub db upgrade` publishes them.",
            version=VERSION,
        )

    def require_existing(self) -> None:
        """For work that would find nothing wrong with a database that it had just made."""
        path = self.location.path
        if (path and not os.path.exists(path)) or self.catalogue.schema_revision() is None:
            raise StorageError(tr("there is no database at {location}.", location=self.location))

    def library(self) -> Library:
        """The current version of everything."""
        if monotonic() < self._fresh_until:
            return self._library  # type: ignore[return-value]
        return self.refresh()

    def refresh(self) -> Library:
        with self._refreshing:
            if self._library is None:
                self.ensure_schema()
                self._ensure_package()
            latest = self.catalogue.latest_publication()
            if self._library is None or latest != self._latest_publication:
                self._library = self._adopt(self.catalogue.published())
                self._latest_publication = latest
            self._fresh_until = monotonic() + FRESH_SECONDS
            return self._library

    def _adopt(self, published: list[Published]) -> Library:
        # An annex may have changed under a definition that has not.
        self._stored, self._libraries, self._chosen, self._held = {}, {}, {}, {}
        self.published, self._only_shipped = published, only_shipped(published)
        self._namesakes = namesakes(published, self.load)
        self._own = {item.hash for item in published if item.origin == LOCAL}
        return Library(map(ref_of, current(published).values()), self.load)

    def load(self, ref: Ref) -> Stored:
        stored = self._stored.get(ref.hash)
        if stored is None:
            name, catalogue = f"{ref.id}@{ref.version}", self.catalogue
            body = catalogue.body(ref.hash, name)
            if self._only_shipped is None:
                self._only_shipped = only_shipped(catalogue.published())
            may_be_own = ref.hash not in self._only_shipped
            stored = read_stored(body, name, lambda: catalogue.annex(ref.hash, name), may_be_own)
            if (stored.definition["id"], stored.definition["version"]) != (ref.id, ref.version):
                raise IntegrityError(f"{self.location}: {name} is listed under the wrong name.")
            self._stored[ref.hash] = stored
        return stored

    def rule(self, name: str) -> Rule:
        """`name` is an id, `id@2`, or `id@2:package` where a local version has the same number."""
        library = self.library()
        if "@" in name:
            return self._pinned_rule(self._pinned("rule", name))
        if not self._own:
            return library.rule(name)
        chosen = self._chosen  # which a refresh in another thread may replace
        if name not in chosen:
            chosen[name] = self._beside_own_versions(library, name)
        return chosen[name]

    def _beside_own_versions(self, library: Library, id: str) -> Rule:
        """Where a company's versions do not suit our newer rules, our earlier ones stay in use."""
        try:
            rule = self._beside_namesakes(library, id)
        except DefinitionError as error:
            if not (earlier := self._earlier(library, id, [])):
                raise
            self._held[id] = str(error)
            return earlier
        uses_own = any(ref.hash in self._own for ref in rule.uses.values())
        refusal = uses_own and constant_refusal(rule, rule.stored.examples)
        if refusal and (earlier := self._earlier(library, id, rule.stored.examples)):
            self._held[id] = refusal
            return earlier
        return rule

    def _earlier(self, library: Library, id: str, examples: Sequence[Example]) -> Rule | None:
        """The newest that compiles, and that answers one of the examples."""
        for refs in earlier_versions(self.published):
            with suppress(DefinitionError):
                rule = self.library_of([*library.refs.values(), *refs]).rule(id)
                if not constant_refusal(rule, examples):
                    return rule
        return None

    def _pinned_rule(self, pinned: Published) -> Rule:
        """One of ours runs the sub-rules that it was released with, on today's tables."""
        refs = list(self.library().refs.values())
        if pinned.origin == PACKAGE:
            refs += rules_released_with(self.published, pinned)
        return self._beside_namesakes(self.library_of([*refs, ref_of(pinned)]), pinned.id)

    def _beside_namesakes(self, library: Library, id: str) -> Rule:
        if not self._namesakes:
            return library.rule(id)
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
        for id, cause in self._held.items():
            notices[id] = tr(
                "{id} runs on the rules of an earlier release, without later corrections, because "
                "one of your own versions does not suit today's ({cause}). Bring that version up "
                "to date.",
                id=id,
                cause=cause.rstrip("."),
            )
        return notices
