"""`shafthub standards`."""

from pathlib import Path

import click

from ..service.catalogue.publishing import Review, add_standards, check_standards
from ..standards.language import tr
from .common import Group, answer, store

_paths = click.argument(
    "paths", nargs=-1, required=True, type=click.Path(path_type=Path), metavar="DIR..."
)


@click.group(cls=Group)
def standards() -> None:
    """Your own tables and rules, and corrected versions of ours."""


@standards.command()
@_paths
def check(paths: tuple[Path, ...]) -> None:
    """Validate YAML files and run their examples. Nothing is published."""
    _report(check_standards(store(), *paths), tr("Valid and new", "Poprawne i nowe"))


@standards.command()
@_paths
def add(paths: tuple[Path, ...]) -> None:
    """Validate YAML files and publish them, all or none."""
    _report(add_standards(store(), *paths), tr("Published", "Opublikowano"))


def _report(review: Review, verb: str) -> None:
    new, unchanged = (
        [f"{d.id}@{d.version}" for d in drafts] for drafts in (review.new, review.unchanged)
    )
    notes = [*review.notes, *store().held_back().values()]
    lines = [f"{verb}: {', '.join(new) or tr('nothing', 'nic')}"]
    if unchanged:
        lines.append(tr("Already published: ", "Już opublikowane: ") + ", ".join(unchanged))
    lines += [tr("Note: ", "Uwaga: ") + note for note in notes]
    answer({"new": new, "unchanged": unchanged, "notes": notes}, "\n".join(lines))
