"""YAML files as well-formed definitions with their canonical bytes, ready to be proved."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from ..errors import DefinitionError, InputError
from ..files.yaml_reader import Document, read_yaml
from ..schema.common import UnknownKey
from ..schema.rows import typed_rows
from ..schema.rule import TAG_PREFIX, Rule
from ..schema.table import Table
from .canonical import canonical_bytes, sha256
from .package import yaml_files


@dataclass(frozen=True)
class Draft:
    kind: str
    id: str
    version: int
    hash: str
    body: bytes
    document: Document


def read_drafts(*paths: Path) -> list[Draft]:
    """The definitions in these files and folders. One error lists every faulty file."""
    drafts: dict[tuple[str, int], Draft] = {}
    problems = []
    for file in (file for path in paths for file in yaml_files(path)):
        try:
            draft = make_draft(read_yaml(Path(file)))
        except InputError as error:
            problems.append(str(error))
            continue
        first = drafts.setdefault((draft.id, draft.version), draft)
        if first is not draft:
            problems.append(
                f"{draft.document.where(('id',))}: {draft.id} version {draft.version} "
                f"is also in {first.document.name}"
            )
    if problems:
        raise DefinitionError("\n".join(problems))
    if not drafts:
        raise DefinitionError(f"no YAML files in {', '.join(map(str, paths))}")
    return list(drafts.values())


def make_draft(document: Document) -> Draft:
    data = document.data
    if not isinstance(data, dict) or not data.keys() & {"rows", "columns", "steps"}:
        raise DefinitionError(f"{document.where()}: neither a table (`rows`) nor a rule (`steps`)")
    try:
        content = _canonical(data)
    except ValidationError as error:
        problems = (_located(document, detail) for detail in error.errors())
        raise DefinitionError("\n".join(dict.fromkeys(problems))) from None
    except DefinitionError as error:
        raise DefinitionError(f"{document.where(error.path)}: {error}") from None
    body = canonical_bytes(content)
    kind = "table" if "rows" in content else "rule"
    return Draft(kind, content["id"], content["version"], sha256(body), body, document)


def _canonical(data: dict[str, Any]) -> dict[str, Any]:
    if data.get("format") == "1":
        data = {**data, "format": 1}
    if "steps" in data:
        return Rule.model_validate(data).model_dump(by_alias=True, exclude_defaults=True)
    table = Table.model_validate(data)
    return table.model_dump(exclude_defaults=True) | {"rows": typed_rows(table)}


def _located(document: Document, detail: Any) -> str:
    place = tuple(part for part in detail["loc"] if not str(part).startswith(TAG_PREFIX))
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, UnknownKey):
        return f"{document.where((*place, cause.key))}: {cause}"
    return f"{document.where(place)}: {'.'.join(map(str, place))}: {cause or detail['msg']}"
