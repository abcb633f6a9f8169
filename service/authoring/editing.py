"""`standards edit`: a published definition, written out as the company's next version."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ...db.catalogue import LOCAL, PACKAGE, Published
from ...standards.definitions import package
from ...standards.definitions.drafts import make_draft
from ...standards.definitions.stored import SET_PREFIX
from ...standards.errors import DefinitionError, UnknownNameError, did_you_mean, quoted
from ...standards.files.yaml_reader import read_yaml
from ...standards.language import tr
from ..catalogue.descriptions import retirement
from ..catalogue.publishing import check_standards
from ..catalogue.store import Store
from ..catalogue.versions import current, ref_of, shipped
from .files import write_new
from .stored_yaml import stored_yaml

_VERSION = re.compile(rb"^(version: *)[0-9]+", re.MULTILINE)


@dataclass(frozen=True)
class NextVersion:
    path: Path
    version: int
    start: Published
    notes: list[str]


def write_next_version(store: Store, name: str, folder: Path) -> NextVersion:
    """`name` is an id, perhaps with `@2`, `@2:package` or `:package`."""
    start = starting_point(store, name)
    # Above the package's numbers too, so that none of its versions counts as newer than this one.
    version = max(item.version for item in store.versions(start.id)) + 1
    path = folder / f"{start.id}.yaml"
    write_new({path: renumbered(store, start, version)})
    return NextVersion(
        path, version, start, [*_cautions(store, start), *_trial(store, start, path)]
    )


def starting_point(store: Store, name: str) -> Published:
    id = name.partition("@")[0] if "@" in name else name.removesuffix(f":{PACKAGE}")
    store.refresh()
    offered = (current if "@" in name or name == id else shipped)(store.published)
    if id not in offered:
        unknown = tr("there is no table, rule or set of inputs {name}.", name=quoted(name))
        raise UnknownNameError(unknown + did_you_mean(id, offered, cutoff=0.55))
    return store.pinned(offered[id].kind, name) if "@" in name else offered[id]


def renumbered(store: Store, item: Published, version: int) -> bytes:
    """The package's file if it holds this very definition, since only a file has comments."""
    for path in _package_files(item.id):
        if item.origin == PACKAGE and make_draft(read_yaml(path)).hash == item.hash:
            return _VERSION.sub(rb"\g<1>%d" % version, path.read_bytes(), count=1)
    return stored_yaml(store.load(ref_of(item)), version).encode()


def _package_files(id: str) -> list[Path]:
    parts = id.removeprefix(SET_PREFIX).split(".")
    paths = (Path(folder, *parts).with_suffix(".yaml") for folder in package.FOLDERS)
    return [path for path in paths if path.is_file()]


def _cautions(store: Store, start: Published) -> Iterator[str]:
    used, stored = current(store.published)[start.id], store.load(ref_of(start))
    if used.origin == LOCAL and used.hash != start.hash:
        yield tr(
            "It has none of the changes of your version {version}, which it will replace.",
            version=used.version,
        )
    elif used.hash != start.hash:
        yield tr(
            "It lacks the corrections of version {version}, which it will replace.",
            version=used.version,
        )
    elif notice := store.held_back().get(start.id):
        yield notice
    if retired := retirement(start.id):
        yield tr("Retired: ") + retired
        yield tr("A change to it would keep our rules that called it at an earlier release.")
    if stored.definition.get("format", 1) == 1:
        yield tr("It is of format 1. `shafthub standards convert` rewrites it in format 2.")
    if stored.examples:
        yield tr(
            "Its examples must hold. Where your change alters a result, work the example out "
            "again by hand."
        )
    if behind := store.behind_notice():
        yield behind


def _trial(store: Store, start: Published, path: Path) -> list[str]:
    """An example may be stale after a table's correction; an old version may not suit callers."""
    try:
        review = check_standards(store, path)
    except DefinitionError as error:
        lead = tr("It does not agree with the other versions in use. Correct this first:")
        return ["\n  ".join([lead, *str(error).splitlines()])]
    return [] if start.hash == store.library().refs[start.id].hash else review.notes
