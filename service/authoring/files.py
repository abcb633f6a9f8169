"""The files that `standards new` and `standards convert` write."""

import os
import re
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import Path

from ...standards.definitions.drafts import Draft, make_draft, read_drafts
from ...standards.errors import DefinitionError, InputError, StorageError
from ...standards.files.text_files import detect_encoding
from ...standards.files.whole_files import replacing
from ...standards.files.yaml_reader import parse_yaml
from ...standards.language import tr
from ..catalogue.proving import compiles, prove, with_drafts
from ..catalogue.store import Store
from .converting import Conversion
from .json_schema import json_schema_text
from .yaml_writer import comments_of, yaml_text

_STARTERS = Path(__file__).parent / "starters"
ORIGINAL = ".format1"  # added to the name of the file that a conversion replaces


@dataclass
class Written:
    files: list[Path] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def _write(path: Path, data: bytes) -> None:
    with replacing(path) as partial:
        partial.write_bytes(data)


def _refuse_existing(paths: list[Path]) -> None:
    for path in paths:
        if os.path.lexists(path):
            raise InputError(tr("{path} exists, so nothing was written.", path=path))


def write_new(contents: dict[Path, bytes]) -> None:
    """Makes their folder if need be. If one of the files exists, none is written."""
    _refuse_existing(list(contents))
    for path, data in contents.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise StorageError(f"cannot write {path.parent}: {error.strerror}.") from None
        _write(path, data)


def write_starters(folder: Path, prefix: str) -> Written:
    """A table, a rule that reads it, and the schema that an editor completes them from."""
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,30}", prefix):
        raise InputError(tr("use small letters, digits and _, such as office."), "prefix")
    texts = {
        folder / starter.name: starter.read_text(encoding="utf-8").replace("office.", f"{prefix}.")
        for starter in sorted(_STARTERS.glob("*.yaml"))
    }
    write_new({path: text.encode() for path, text in texts.items()})
    schema = folder / "shafthub.schema.json"
    _write(schema, json_schema_text().encode())
    return Written([*texts, schema])


def convert_files(store: Store, *paths: Path) -> Written:
    """In place, with each original kept beside its new file."""
    drafts = read_drafts(*paths)
    library, written = with_drafts(store.refresh(), drafts), Written()
    texts: dict[Path, str] = {}
    for draft in (draft for draft in drafts if not draft.annex):
        path = Path(draft.document.name)
        if library.refs[draft.id].hash != draft.hash:
            written.notes.append(f"{path}: left as it is, since another file has a later version.")
            continue
        if draft.kind == "rule" and not compiles(library, draft.id):
            prove(drafts, store.library())  # says where
        conversion = Conversion(draft, library, _next_version(store, draft))
        original = path.read_bytes()
        text = original.decode(detect_encoding(BytesIO(original))).rstrip("\x1a")
        comments = {
            ("take", *place[1:]) if place[:1] == ("include",) else place: listed
            for place, listed in comments_of(text, draft.document).items()
        }
        texts[path] = yaml_text(conversion.data, comments)
        written.notes += [f"{path}: {note}" for note in conversion.notes]
    _refuse_existing([path.with_name(path.name + ORIGINAL) for path in texts])
    converted = [make_draft(parse_yaml(text, str(path))) for path, text in texts.items()]
    try:
        prove(converted, library)
    except DefinitionError as error:  # format 2 refuses what format 1 only warned of
        written.notes += str(error).splitlines()
    for path, text in texts.items():
        _write(path.with_name(path.name + ORIGINAL), path.read_bytes())
        _write(path, text.encode())
        written.files.append(path)
    return written


def _next_version(store: Store, draft: Draft) -> int:
    """Other bytes need another number, once the old ones are published."""
    versions = store.versions(draft.id)
    if all(item.hash != draft.hash for item in versions):
        return draft.version
    origin = next(item.origin for item in versions if item.hash == draft.hash)
    return max(item.version for item in versions if item.origin == origin) + 1
