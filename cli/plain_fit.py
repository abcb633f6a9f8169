"""`fit 50 H7/s6` is the everyday call, and loading click would add a quarter to its time."""

import os
import sys
from contextlib import closing, suppress

from ..service.catalogue.store import Store
from ..service.fits.callouts import look_up_fit, split_callout
from ..standards.errors import ShafthubError
from .fit_text import fit_text
from .printable import printable, within_the_terminal


def answered(callout: list[str]) -> bool:
    """False if it takes the full command, which also says what is wrong."""
    if any(word.startswith("-") for word in callout) or "SHAFTHUB_LANG" in os.environ:
        return False
    try:
        with closing(Store()) as store:
            found = look_up_fit(store, *split_callout(" ".join(callout)))
            text = fit_text(found)
    except ShafthubError:
        return False
    if found.result.warnings:
        return False
    with suppress(BrokenPipeError):  # as when `head` has had enough
        print(within_the_terminal(printable(text)))
        sys.stdout.flush()
    return True
