"""How `db upgrade` prints what the package has changed under a company's own version."""

from collections.abc import Iterator
from itertools import takewhile

from ..service.catalogue.differences import Difference, Fields, written
from ..service.catalogue.upgrading import Overridden
from ..standards.language import tr

_MOST_DIFFERENCES, _MOST_FIELDS = 10, 4
_LONGEST, _CONTEXT = 160, 30  # in characters


def overridden_lines(item: Overridden) -> Iterator[str]:
    yield ""
    yield tr(
        "Your version {own} of {id} stays in use. From version {old} to {new}, the package has "
        "changed:",
        id=item.id,
        own=item.own_version,
        old=item.based_on,
        new=item.package_version,
    )
    # Changed values come first, and what the company has already comes last.
    ordered = sorted(
        item.changes, key=lambda each: (each.own_is == "new", each.change != "changed")
    )
    for difference in ordered[:_MOST_DIFFERENCES]:
        yield f"  {_heading(difference)}. {_own_standing(difference)}"
        yield from (f"    {line}" for line in _field_lines(difference))
    if len(ordered) > _MOST_DIFFERENCES:
        more = len(ordered) - _MOST_DIFFERENCES
        yield "  " + tr("… and {more} more, which --json lists.", more=more)
    if not ordered:
        yield "  " + tr("Only its texts, its order or its display.")
    yield tr(
        "`shafthub standards edit {id}` starts your next version from yours, and "
        "`shafthub standards edit {id}:package` from the package's.",
        id=item.id,
    )


def _heading(difference: Difference) -> str:
    part = {
        "row": tr("Row"), "column": tr("Column"), "input": tr("Input"), "step": tr("Step"),
        "output": tr("Output"), "setting": tr("Field"),
    }[difference.part]  # fmt: skip
    named = f"{part} {_cut(difference.name, _LONGEST // 2)}"
    return {
        "added": tr("{part}: added", part=named),
        "removed": tr("{part}: removed", part=named),
        "changed": tr("{part}: changed", part=named),
    }[difference.change]


def _own_standing(difference: Difference) -> str:
    if difference.own_is == "new":
        return tr("Yours agrees already.")
    if difference.own is None:
        return tr("Yours does not have it.")
    if difference.change == "removed":
        return tr("Yours still has it.")
    if difference.own_is == "old":
        return tr("Yours still has the old value.")
    return tr("Yours has a value of its own.")


def _field_lines(difference: Difference) -> Iterator[str]:
    old, new = difference.old, difference.new
    own = difference.own if difference.own_is == "other" else None
    if old is None or new is None:
        if whole := new or old:
            yield _listed(whole)
        if own:
            yield tr("yours: {value}", value=_listed(own))
        return
    for field in list(new)[:_MOST_FIELDS]:
        texts = _from_the_change([written(each[field]) for each in (old, new, own) if each])
        yours = " (" + tr("yours: {value}", value=texts[2]) + ")" if own else ""
        if len(texts[0] + texts[1]) <= 2 * _CONTEXT:
            yield f"{field}: {texts[0]} → {texts[1]}{yours}"
        else:
            yield f"{field}: {texts[0]}"
            yield f"{'→':>{len(field) + 1}} {texts[1]}{yours}"
    if len(new) > _MOST_FIELDS:
        yield tr("… and {more} more, which --json lists.", more=len(new) - _MOST_FIELDS)


def _listed(fields: Fields) -> str:
    return _cut(written(fields)[1:-1], _LONGEST)


def _from_the_change(texts: list[str]) -> list[str]:
    """Long texts lose the beginning that they share, so that the change itself is not cut off."""
    shared = takewhile(lambda pair: pair[0] == pair[1], zip(texts[0], texts[1], strict=False))
    same = "".join(letter for letter, _ in shared)[:-_CONTEXT]
    if same and max(map(len, texts)) > _LONGEST:
        texts = ["…" + text[len(same) :] if text.startswith(same) else text for text in texts]
    return [_cut(text, _LONGEST) for text in texts]


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"
