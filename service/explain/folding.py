"""Parts a worked calculation into what an engineer would write down, and the rest.

The first holds the checks, the main results, and every step that these are worked out from.
"""

from collections.abc import Iterable
from dataclasses import replace

from ...standards.language import tr
from .lines import Group, Line, Origin, Work, lines_in
from .notation import Notation


def folded(work: Work, results: Iterable[Origin]) -> list[Line | Group]:
    """The rest comes last, in a group that is folded away."""
    needed = _needed(work, results)
    wanted = {origin.line for origin in needed} | {line for line in lines_in(work) if line.check}
    rest = _tidied(_unwanted(work, wanted))
    main = _tidied(_wanted(work, wanted, needed))
    return [*main, Group(tr("Further steps"), rest, "")] if rest else main


def _needed(work: Work, results: Iterable[Origin]) -> dict[Origin, bool]:
    """Each value that is needed, and whether a line that is shown names it by its symbol."""
    checks = (line for line in _open_lines(work) if line.check)
    waiting = [(origin, False) for origin in results]
    waiting += [(origin, True) for line in checks for origin in line.needs]
    needed: dict[Origin, bool] = {}
    while waiting:
        origin, is_named = waiting.pop()
        is_new, line = origin not in needed, origin.line
        needed[origin] = needed.get(origin, False) or is_named
        if is_new and line and not origin.is_detail:
            waiting += [(each, line.formula is not None) for each in line.needs]
    return needed


def _open_lines(work: Work) -> Iterable[Line]:
    for item in work:
        if isinstance(item, Line):
            yield item
        elif item.summary is None:
            yield from _open_lines(item.items)


def _wanted(work: Work, wanted: set[Line | None], needed: dict[Origin, bool]) -> list[Line | Group]:
    kept: list[Line | Group] = []
    for item in work:
        if isinstance(item, Line):
            if item.is_detail and any(
                o.line is item and is_named for o, is_named in needed.items()
            ):
                kept.append(replace(item, formula=None, same_as=None))
            elif item in wanted and not item.is_detail:
                kept.append(item)
        elif item.summary is None:
            kept.append(replace(item, items=_wanted(item.items, wanted, needed)))
        elif not wanted.isdisjoint(lines := set(lines_in(item.items))):
            used = (o for o, is_named in needed.items() if is_named and o.line in lines)
            kept.append(replace(item, summary=_with_values(item.summary, used)))
    return kept


def _with_values(summary: str, origins: Iterable[Origin]) -> str:
    """A folded group tells each of its values that a formula outside it uses."""
    parts = summary.split("; ") if summary else []
    for origin in origins:
        if origin.symbol and origin.quantity:
            parts.append(f"{origin.symbol} = {Notation().quantity(*origin.quantity)}")
    return "; ".join(dict.fromkeys(parts))


def _unwanted(work: Work, wanted: set[Line | None]) -> list[Line | Group]:
    """Without steps that only copy a value or say that a special case did not arise."""
    kept: list[Line | Group] = []
    for item in work:
        if isinstance(item, Line):
            says_something = item.formula or item.cells or item.note or item.citation
            if says_something and (item not in wanted or item.is_detail):
                kept.append(item)
        elif item.summary is None:
            kept.append(replace(item, items=_unwanted(item.items, wanted)))
        elif wanted.isdisjoint(lines_in(item.items)):
            kept.append(item)
    return kept


def _tidied(work: Work) -> list[Line | Group]:
    """Drops a heading that has nothing, one line or only another heading under it."""
    kept: list[Line | Group] = []
    for item in work:
        if isinstance(item, Line) or item.summary is not None:
            kept.append(item)
            continue
        items = _tidied(item.items)
        only = items[0] if len(items) == 1 else None
        if isinstance(only, Line) and item.is_item and only.label != item.title:
            kept.append(
                replace(only, label=f"{item.title}: {only.label[:1].lower()}{only.label[1:]}")
            )
        elif isinstance(only, Group) and only.summary is None:
            title = f"{item.title}: {only.title}" if only.is_item else item.title
            kept.append(replace(item, title=title, items=only.items))
        elif only:
            kept.append(only)
        elif items:
            kept.append(replace(item, items=items))
    return kept
