"""A compiled rule travels as the definitions that it was made from, and needs no database."""

import zlib
from collections.abc import Callable
from functools import lru_cache

from ...standards.definitions.stored import Stored, read_stored
from ..engine.library import Library
from ..engine.rule import Rule
from ..engine.tables import Ref


@lru_cache(maxsize=64)
def pickled_rule(rule: Rule) -> tuple[Callable[..., Rule], tuple[object, ...]]:
    packed = zlib.compress(b"\n".join(rule.bodies.values()))
    return unpickled_rule, (rule.id, tuple(map(tuple, rule.bodies)), packed)


@lru_cache(maxsize=64)
def unpickled_rule(id: str, listed: tuple[tuple[str, str, int, str], ...], packed: bytes) -> Rule:
    refs = [Ref(*fields) for fields in listed]
    bodies = dict(zip(refs, zlib.decompress(packed).split(b"\n"), strict=True))

    def load(ref: Ref) -> Stored:
        return read_stored(bodies[ref], f"{ref.id}@{ref.version}", lambda: None)

    return Library(refs, load).rule(id)
