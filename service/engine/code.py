"""A rule's generated Python, kept so that it can be tailored later."""

from typing import Any, NamedTuple


class Code(NamedTuple):
    text: str
    namespace: dict[str, Any]
    callees: dict[str, "Code"]  # by the name of the constant that calls each
    bands: dict[Any, Any]  # the results that it has remembered so far
    work: int  # steps at worst

    @property
    def is_large(self) -> bool:
        return self.work > 500
