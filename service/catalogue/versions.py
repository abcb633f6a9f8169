"""Which of the published versions a calculation uses."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from ...db.catalogue import LOCAL, PACKAGE, Published
from ...standards.definitions.releases import releases, retired
from ...standards.definitions.specs import Definition
from ..engine.library import Load
from ..engine.tables import Ref

if TYPE_CHECKING:
    from ...db.publications import Identified


def ref_of(item: "Identified") -> Ref:
    return Ref(item.kind, item.id, item.version, item.hash)


def current(published: Iterable[Published]) -> dict[str, Published]:
    """The version that new calculations use: a company's own beats the package's."""
    ranked = sorted(published, key=lambda item: (item.origin == LOCAL, item.version))
    return {item.id: item for item in ranked}


def shipped(published: Iterable[Published]) -> dict[str, Published]:
    """The package's newest version of each id, whether or not a company has replaced it."""
    return current(item for item in published if item.origin == PACKAGE)


def is_retired(item: Published) -> bool:
    return item.origin == PACKAGE and item.id in retired()


def only_shipped(published: Sequence[Published]) -> set[str]:
    """The hashes that the package has published and the company has not."""
    own = {item.hash for item in published if item.origin == LOCAL}
    return {item.hash for item in published} - own


def namesakes(published: Sequence[Published], load: Load) -> dict[str, Ref]:
    """The package's definitions whose id a company has taken for something of its own.

    The company's is then no correction of the package's, so the package's rules keep to their own.
    """
    first_origin = {item.id: item.origin for item in reversed(published)}
    used = current(published)
    return {
        id: ref_of(item)
        for id, item in shipped(published).items()
        if first_origin[id] == LOCAL
        or (used[id].origin == LOCAL and predates(id, load(ref_of(used[id])).definition))
    }


def predates(id: str, definition: Definition) -> bool:
    """Whether the definition is of format 1, and the first release had no such id."""
    return definition.get("format", 1) == 1 and id not in releases()[0]


def in_release(published: Iterable[Published], release: dict[str, str]) -> list[Ref]:
    return [ref_of(item) for item in published if release.get(item.id) == item.hash]


def earlier_versions(published: Sequence[Published]) -> Iterator[list[Ref]]:
    """What the package had before, newest first, each time with the company's own on top.

    Each state is offered first without its tables, since today's may have been corrected.
    """
    ours = [item for item in published if item.origin == PACKAGE]
    own = [ref_of(item) for item in current(published).values() if item.origin == LOCAL]
    # The first release gave each row its own time, so its state is taken from the frozen file.
    first = set(releases()[0].values())
    moments = sorted({item.time for item in ours if item.hash not in first}, reverse=True)
    states = [
        list(map(ref_of, current(item for item in ours if item.time <= moment).values()))
        for moment in moments[1:]
    ]
    states += [in_release(published, release) for release in reversed(releases())]
    for state in sorted(states, key=lambda refs: -sum(ref.version for ref in refs)):
        yield [*(ref for ref in state if ref.kind == "rule"), *own]
        yield [*state, *own]


def rules_released_with(published: Sequence[Published], rule: Published) -> list[Ref]:
    """The rules of the earliest release that had this version, or else today's."""
    for release in releases():
        if release.get(rule.id) == rule.hash:
            return [ref for ref in in_release(published, release) if ref.kind == "rule"]
    return [ref_of(item) for item in shipped(published).values() if item.kind == "rule"]
