"""Takes out of a worked calculation what a report would otherwise say twice."""

from collections.abc import Hashable
from dataclasses import replace

from ...standards.language import tr
from ..explain.lines import Group, Line, Work
from ..explain.notation import Notation
from ..explain.words import check_text


def content_of(work: Work) -> tuple[Hashable, ...]:
    """Equal for two pieces of work that read the same."""
    return tuple(
        (item.title, content_of(item.items)) if isinstance(item, Group) else _said(item)
        for item in work
    )


def _said(line: Line) -> Hashable:
    plain = Notation()
    outcome = line.check and check_text(line.check)
    return line.label, line.result, line.note, outcome, *line.sides(plain), *line.figures(plain)


def without_repeats(work: Work) -> list[Line | Group]:
    return _referring_back(_trimmed(work, set()), set(), is_folded=False)


def _referring_back(work: Work, seen: set[Hashable], is_folded: bool) -> list[Line | Group]:
    """A section that repeats one of the main calculation is only named."""
    kept: list[Line | Group] = []
    above = tr("as worked out above")
    for item in work:
        if isinstance(item, Line):
            kept.append(item)
        elif item.summary is not None or content_of([item]) not in seen:
            inner = _referring_back(item.items, seen, is_folded or item.summary is not None)
            kept.append(replace(item, items=inner))
            if not is_folded:
                seen.add(content_of([item]))
        elif kept and isinstance(last := kept[-1], Line) and last.result == above:
            kept[-1] = Line(f"{last.label}; {item.title}", above)
        else:
            kept.append(Line(item.title, above))
    return kept


def _trimmed(work: Work, rows_seen: set[Hashable]) -> list[Line | Group]:
    """A folded group is read on its own, so it tells its table rows afresh."""
    kept: list[Line | Group] = []
    for item in work:
        if isinstance(item, Group):
            trimmed = _trimmed_group(item, rows_seen if item.summary is None else set())
            said = {_said(each) for each in kept if isinstance(each, Line)}
            kept += [each for each in trimmed if isinstance(each, Group) or _said(each) not in said]
        elif item.is_table_row:
            # A row without figures only names its source, as "Table rows used" does.
            if item.cells and _said(item) not in rows_seen:
                rows_seen.add(_said(item))
                kept.append(item)
        else:
            kept.append(item)
    return kept


def _trimmed_group(group: Group, rows_seen: set[Hashable]) -> list[Line | Group]:
    items = _trimmed(group.items, rows_seen)
    # A heading with nothing under it but another heading says nothing.
    while len(items) == 1 and isinstance(items[0], Group) and items[0].summary is None:
        items = items[0].items
    if not items:
        return [Line(group.title, group.summary)] if group.summary else []
    if group.summary is not None and len(items) == 1:
        (only,) = items
        if isinstance(only, Line) and only.quantity and len(group.summary.split("; ")) == 1:
            return [replace(only, label=group.title)]
    return [replace(group, items=items)]
