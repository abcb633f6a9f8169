"""`shafthub fit`."""

import re

import click

from ..service.explain.sheet import Sheet
from ..service.fits.callouts import fit_document, look_up_fit, split_callout
from ..service.search.find import Request
from ..service.search.shortcuts import part_request
from ..standards.errors import InputError
from ..standards.language import tr
from .common import Command, print_json, say, store, wants_json
from .fit_text import fit_text

_BOTH_CLASSES = re.compile(r"[A-Za-z][0-9]+ ?/ ?[A-Za-z]")


@click.command(cls=Command, context_settings={"ignore_unknown_options": True})
@click.argument("callout", nargs=-1, required=True)
@click.option("--hole", metavar="LIMITS", help="The hole by its limits, such as +0.025/0.")
@click.option("--shaft", metavar="LIMITS", help="The shaft by its limits, such as 50.059/50.043.")
@click.option("--probability", metavar="P", help="Give the probable limits too, such as at 0.99.")
@click.option("--measured", metavar="SIZE", help="Say whether this size is in tolerance.")
@click.option(
    "--part", type=click.Choice(["hole", "shaft"]), help="What the limits or size are of."
)
@click.option("--explain", is_flag=True, help="Show how the deviations follow from the tables.")
def fit(
    callout: tuple[str, ...],
    hole: str | None,
    shaft: str | None,
    probability: str | None,
    measured: str | None,
    part: str | None,
    explain: bool,
) -> None:
    """Limits of a class (50 H7) or a fit (50 H7/s6, 2in FN2); the class of limits (50 +0.025/0)."""
    text = " ".join(callout)
    options = {"hole_limits": hole, "shaft_limits": shaft, "probability": probability}
    of_a_pair = {name: value for name, value in options.items() if value is not None}
    if measured is not None and (of_a_pair or _BOTH_CLASSES.search(text)):
        raise InputError(tr("it is for one part, as in: fit 50 H7 --measured 50.012"), "measured")
    if not of_a_pair and (request := part_request(store(), text, measured)):
        _print_part(request, part, explain)
        return
    if part:
        raise InputError(tr("it goes with --measured, or with limits such as 50 ±0.008."), "part")
    size, classes = split_callout(text, may_be_size_alone=bool(hole or shaft))
    found = look_up_fit(store(), size, classes, **of_a_pair)
    if wants_json():
        print_json(fit_document(found))
        return
    from .sheets import print_warnings
    from .worked_lines import print_readings, print_work

    say(fit_text(found))
    sheet = Sheet(found.result.rule, found.result.to_dict())
    if explain:
        print_work(sheet, unfold=True)
        print_readings(sheet)
    print_warnings(sheet)


def _print_part(request: Request, part: str | None, explain: bool) -> None:
    from .sheets import print_look_up

    result = store().rule(request.rule).evaluate({**request.inputs, "feature": part})
    if wants_json():
        print_json(result.to_dict())
    else:
        print_look_up(Sheet(result.rule, result.to_dict()), explain)
    if result.verdict == "fail":
        raise click.exceptions.Exit(1)
