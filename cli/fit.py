"""`shafthub fit`."""

import click

from ..service.catalogue.fits import fit_document, look_up_fit, split_callout
from ..service.explain.sheet import Sheet
from .common import Command, print_json, say, store, wants_json
from .fit_text import fit_text


@click.command(cls=Command, context_settings={"ignore_unknown_options": True})
@click.argument("callout", nargs=-1, required=True)
@click.option("--explain", is_flag=True, help="Show how the deviations follow from the tables.")
def fit(callout: tuple[str, ...], explain: bool) -> None:
    """ISO 286 limits of a class (50 H7) or a fit (50 H7/s6)."""
    found = look_up_fit(store(), *split_callout(" ".join(callout)))
    if wants_json():
        print_json(fit_document(found))
        return
    from .sheets import print_readings, print_warnings, print_work

    say(fit_text(found))
    sheet = Sheet(found.result.rule, found.result.to_dict())
    if explain:
        print_work(sheet, unfold=True)
        print_readings(sheet)
    print_warnings(sheet)
