"""How the package's rules run in a database where a company has published its own versions."""

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ...db.catalogue import LOCAL, PACKAGE, Published
from ...standards.definitions.releases import retired
from ...standards.definitions.specs import Example
from ...standards.errors import DefinitionError, InputError
from ...standards.language import tr
from ..engine.library import Library
from ..engine.rule import Rule
from ..engine.tables import Ref
from .versions import current, earlier_versions, namesakes, ref_of, shipped


class Overtaken(NamedTuple):
    """A company's version in use, and a version that the package has brought since."""

    own: Published
    newest: Published
    base: Published | None  # the package's version that the company's corrected, if there is one

    def notice(self) -> str:
        names = {"own": self.own.version, "id": self.own.id, "version": self.newest.version}
        if self.base:
            return tr(
                "Your version {own} of {id} stays in use, but the package has brought "
                "version {version} ({id}@{version}:package). `shafthub db upgrade --dry-run` "
                "shows what it changed.",
                **names,
            )
        return tr(
            "Your version {own} of {id} stays in use, but the package has brought "
            "version {version} ({id}@{version}:package). Compare them.",
            **names,
        )


def overtaken(published: Sequence[Published], unrelated: Container[str]) -> Iterator[Overtaken]:
    """`unrelated` are the ids that the company and the package use for two things."""
    used = current(published)
    for id, newest in sorted(shipped(published).items()):
        own = used[id]
        if own.origin == LOCAL and not _was_known(newest, own):
            known = shipped(item for item in published if item.id == id and _was_known(item, own))
            yield Overtaken(own, newest, None if id in unrelated else known.get(id))


def _was_known(ours: Published, own: Published) -> bool:
    """A file whose number is not above the package's was written earlier, even if added later."""
    return ours.hash == own.hash or (ours.number < own.number and ours.version < own.version)


class OwnVersions:
    """A company's version is never dropped. Where today's rules cannot use it, earlier ones do."""

    def __init__(
        self,
        published: Sequence[Published],
        library: Library,
        library_of: Callable[[Iterable[Ref]], Library],
    ) -> None:
        self.published, self.library, self.library_of = published, library, library_of
        self._namesakes = namesakes(published, library.load)
        self._own = {item.hash for item in published if item.origin == LOCAL}
        ours = shipped(published)
        # The company's versions of retired rules, but for those that have gone back to ours.
        self._stranded = {
            id: successor
            for id, successor in retired().items()
            if id in ours
            and id not in self._namesakes
            and _content(library, library.refs[id]) != _content(library, ref_of(ours[id]))
        }
        self._chosen: dict[str, Rule] = {}
        self._held: dict[str, str] = {}  # why a rule runs in an earlier version, by its id

    def rule(self, id: str) -> Rule:
        if id not in self._chosen:
            self._chosen[id] = self._choose(id)
        return self._chosen[id]

    def _choose(self, id: str) -> Rule:
        try:
            rule = self.beside_namesakes(self.library, id)
        except DefinitionError as error:
            if not (earlier := next(self._earlier(id, []), None)):
                raise
            self._held[id] = str(error)
            return earlier
        examples = rule.stored.examples
        for old, successor in self._stranded.items():
            if successor in rule.uses and old not in rule.uses:
                for earlier in self._earlier(id, examples):
                    if old in earlier.uses:
                        return earlier
        uses_own = any(ref.hash in self._own for ref in rule.uses.values())
        refusal = uses_own and _refusal_of_all(rule, examples)
        if refusal and (earlier := next(self._earlier(id, examples), None)):
            self._held[id] = refusal
            return earlier
        return rule

    def _earlier(self, id: str, examples: Sequence[Example]) -> Iterator[Rule]:
        """The rule as earlier packages had it, where it compiles and answers. Newest first."""
        for refs in earlier_versions(self.published):
            with suppress(DefinitionError):
                rule = self.library_of([*self.library.refs.values(), *refs]).rule(id)
                if not _refusal_of_all(rule, examples):
                    yield rule

    def beside_namesakes(self, library: Library, id: str) -> Rule:
        """Where the company and the package use one id for two things, each side gets its own."""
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

    def notices(self) -> dict[str, str]:
        """By id. A rule that is held back is listed once it has been asked for."""
        notices = {
            item.own.id: item.notice() for item in overtaken(self.published, self._namesakes)
        }
        for id, successor in self._stranded.items():
            notices[id] = tr(
                "Your version of {id} keeps the rules that call it in an earlier release, without "
                "later corrections. {id} is retired, and {successor} does its work now. Make your "
                "change there, and then add our {id} again under a higher version.",
                id=id,
                successor=successor,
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


def _content(library: Library, ref: Ref) -> dict[str, object]:
    return {**library.load(ref).definition, "version": None}


def _refusal_of_all(rule: Rule, examples: Sequence[Example]) -> str | None:
    """Why the rule answers none of these; None if it answers one, or there are none.

    A company's table may leave sizes out on purpose, so a few refusals prove nothing.
    """
    refusal = None
    for example in examples:
        if "refused" not in example:
            try:
                rule.evaluate(example["given"])
            except InputError as error:
                refusal = refusal or str(error)
            else:
                return None
    return refusal
