"""Text that is safe for a terminal. It stands apart so that the quick `fit` need not load click."""

import re

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Without the control characters by which a label or a title could steer the terminal."""
    return _CONTROLS.sub("\ufffd", text)
