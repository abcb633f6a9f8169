"""How `tables` and `rules` print what they have in common."""

from collections.abc import Mapping, Sequence
from typing import Any, cast

from ..service.catalogue.descriptions import retirement
from ..service.engine.tables import Ref
from ..service.explain.grids import Heading
from ..service.explain.words import citation
from ..standards.definitions.specs import Definition, RuleDefinition
from ..standards.language import tr, worded
from .common import print_json, say, store, wants_json
from .terminal import heading, print_prose, print_rows


def print_summaries(items: Sequence[Mapping[str, Any]]) -> None:
    if wants_json():
        print_json(items)
        return
    labels = ("Id", tr("Version"), tr("Origin"), tr("Title"))
    rows = [[str(item[name]) for name in ("id", "version", "origin", "title")] for item in items]
    print_rows(rows, list(map(Heading, labels)), indent=0)


def print_head(ref: Ref, definition: Definition) -> None:
    say(f"{ref.id}@{ref.version}: {worded(definition['title'])}", bold=True)
    versions = ", ".join(f"{item.version}:{item.origin}" for item in store().versions(ref.id))
    for label, text in (
        ("", worded(definition.get("description"))),
        (tr("Retired: "), retirement(ref.id)),
        (tr("Source: "), citation(definition)),
        (tr("Read from: "), definition["source"].get("read_from")),
        (tr("Valid for: "), worded(cast(RuleDefinition, definition).get("valid"))),
        (tr("Versions: "), versions),
        ("SHA-256: ", ref.hash),
    ):
        if text:
            print_prose(label + text)


def print_errata(errata: Sequence[str]) -> None:
    if errata:
        heading("Errata")
    for erratum in errata:
        print_prose(erratum, bullet="- ")
