"""`shafthub standards`."""

from pathlib import Path

import click

from ..service.authoring.editing import write_next_version
from ..service.authoring.files import Written, convert_files, write_starters
from ..service.authoring.json_schema import json_schema_text
from ..service.catalogue.publishing import Review, add_standards, check_standards
from ..standards.language import tr
from .common import Group, answer, store
from .saving import author_option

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
    _report(check_standards(store(), *paths), tr("Valid and new"))


@standards.command()
@_paths
@author_option
def add(paths: tuple[Path, ...], author: str | None) -> None:
    """Validate YAML files and publish them, all or none."""
    _report(add_standards(store(), *paths, author=author), tr("Published"))


@standards.command()
@click.argument("folder", default="standards", type=click.Path(path_type=Path))
@click.option("--prefix", default="office", show_default=True, help="What your ids begin with.")
def new(folder: Path, prefix: str) -> None:
    """Write a working table and rule into FOLDER, to make your own from."""
    written = write_starters(folder, prefix)
    written.notes.append(
        tr("Edit them, then run: shafthub standards check {folder}", folder=folder)
    )
    _report_files(written)


@standards.command()
@click.argument("name", metavar="ID")
@click.option("-o", "--output", "folder", default=".", type=click.Path(path_type=Path),
              metavar="FOLDER", help="By default the current folder.")  # fmt: skip
def edit(name: str, folder: Path) -> None:
    """Write a table, rule or set of inputs into a file, as your next version of it.

    It starts from the version in use. ID:package starts from the package's, and ID@2 or
    ID@2:package from that version. Nothing is published, and no file is overwritten.
    """
    done = write_next_version(store(), name, folder)
    id, file = done.start.id, str(done.path)
    start = f"{id}@{done.start.version}:{done.start.origin}"
    lines = [
        tr("Wrote {output}: version {version}, from {start}.",
           output=file, version=done.version, start=start),
        *done.notes,
        tr("Edit it, then run:"),
    ]  # fmt: skip
    typed = f'"{file}"' if " " in file else file
    commands = ("standards check", "records impact", "standards add")
    lines += [f"  shafthub {command} {typed}" for command in commands]
    document = {"files": [file], "id": id, "version": done.version, "from": start}
    answer(document | {"notes": done.notes}, "\n".join(lines))


@standards.command()
def schema() -> None:
    """Print the JSON Schema of format 2, for completion in an editor."""
    click.echo(json_schema_text(), nl=False)


@standards.command()
@_paths
def convert(paths: tuple[Path, ...]) -> None:
    """Rewrite files of format 1 in format 2. Each original is kept as NAME.yaml.format1."""
    _report_files(convert_files(store(), *paths))


def _report_files(written: Written) -> None:
    files = [str(path) for path in written.files]
    lines = [tr("Wrote {output}", output=file) for file in files] or [tr("Nothing to write.")]
    answer({"files": files, "notes": written.notes}, "\n".join([*lines, *written.notes]))


def _report(review: Review, verb: str) -> None:
    new, unchanged = (
        [f"{d.id}@{d.version}" for d in drafts] for drafts in (review.new, review.unchanged)
    )
    notes = [*review.notes, *store().held_back().values()]
    lines = [f"{verb}: " + (", ".join(new) or tr("nothing"))]
    if unchanged:
        lines.append(tr("Already published: ") + ", ".join(unchanged))
    lines += [tr("Note: ") + note for note in notes]
    answer({"new": new, "unchanged": unchanged, "notes": notes}, "\n".join(lines))
