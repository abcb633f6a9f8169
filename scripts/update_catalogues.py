"""Brings the catalogues in standards/locale up to date with the Python, templates and YAML.

`python scripts/update_catalogues.py de` also starts a catalogue for German.
"""

import json
import sys
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from shafthub.standards import language
from shafthub.standards.definitions import package
from shafthub.standards.definitions.drafts import frozen_drafts, read_drafts

ROOT = Path(__file__).parent.parent
KEYWORDS: dict[str, Any] = {"tr": None, "wording": None, "tr_in": ((1, "c"), 2), "tr_count": (1, 2)}
READERS = {"py": "python", "html": "jinja2.ext:babel_extract"}


def wordings(node: object) -> Iterator[str]:
    if isinstance(node, dict) and "en" in node:
        yield node["en"]
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from wordings(child)


def template() -> tuple[Catalog, set[tuple[str, str]]]:
    """Every text; and each table's and rule's id with the texts that it holds."""
    found, in_definitions = Catalog(), set()
    for folder in ("cli", "db", "service", "standards"):
        for ending, reader in READERS.items():
            for path in sorted((ROOT / folder).rglob(f"*.{ending}")):
                place = [(path.relative_to(ROOT).as_posix(), 0)]
                for _, text, _, context in extract_from_file(reader, path, KEYWORDS):
                    found.add(text, locations=place, context=context)
    # Old records are shown with the versions that they name. Format 1 holds its own translations.
    released = (draft for draft in frozen_drafts() if draft.annex)
    for draft in (*read_drafts(*map(Path, package.FOLDERS)), *released):
        for text in wordings(json.loads(draft.body)):
            found.add(text, locations=[(draft.id, 0)])
            in_definitions.add((draft.id, text))
    return found, in_definitions


def updated(old: Catalog) -> bytes:
    wanted, in_definitions = template()
    new = Catalog(
        locale=old.locale_identifier,
        project="shafthub",
        version="",
        fuzzy=False,
        header_comment="# The texts of shafthub in one language. See docs/architecture.md.",
        creation_date=old.creation_date,
        revision_date=old.creation_date,
    )
    new.mime_headers = [item for item in old.mime_headers if item[0] == "Plural-Forms"]
    for message in (message for message in wanted if message.id):
        known = old.get(message.id, message.context)
        translation = known.string if known and known.pluralizable == message.pluralizable else None
        new.add(message.id, translation, message.locations, context=message.context)
    # One table or rule may have a translation of its own, under its id as the context.
    for message in old:
        if (message.context, message.id) in in_definitions:
            new.add(message.id, message.string, context=message.context)
    for message in new:
        message.flags.clear()  # Babel takes a % in a text for a format
    file = BytesIO()
    write_po(file, new, width=100, include_lineno=False)
    unfilled = (b'"Report-Msgid-Bugs-To', b'"Last-Translator', b'"Language-Team', b'"Generated-By')
    lines = file.getvalue().splitlines(keepends=True)
    return b"".join(line for line in lines if not line.startswith(unfilled))


def main(new_languages: list[str]) -> None:
    folder = Path(language.FOLDER)
    for path in {*folder.glob("*.po"), *(folder / f"{code}.po" for code in new_languages)}:
        old = read_po(BytesIO(path.read_bytes())) if path.exists() else Catalog(locale=path.stem)
        path.write_bytes(updated(old))


if __name__ == "__main__":
    main(sys.argv[1:])
