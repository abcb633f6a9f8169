"""`shafthub rules`."""

import click

from ..service.catalogue.descriptions import rule_document, summaries
from ..service.explain.describing import errata, example_grid, input_grid, output_grid
from ..service.explain.grids import Grid
from ..service.explain.method import Method
from ..service.explain.notation import Notation
from ..standards.language import tr
from .common import Group, print_json, say, store, wants_json
from .definitions import print_errata, print_head, print_summaries
from .method_lines import print_method
from .terminal import heading, print_grid, print_prose


@click.group(cls=Group)
def rules() -> None:
    """The rules that `calc` and `batch` run."""


@rules.command("list")
@click.option("--all", "every", is_flag=True, help="Also the internal rules that these call.")
def list_(every: bool) -> None:
    """List the rules in use."""
    print_summaries(summaries(store(), "rule", internal=every))


@rules.command()
@click.argument("name", metavar="RULE[@VERSION]")
@click.option("--full", is_flag=True, help="Also the method of each rule that it calls.")
@click.option(
    "--details",
    is_flag=True,
    help="Also refusals, warnings, designations and the passing of values.",
)
def show(name: str, full: bool, details: bool) -> None:
    """Show a rule's inputs, formulas with their sources, outputs and errata."""
    rule = store().rule(name)
    if wants_json():
        print_json(rule_document(rule))
        return
    print_head(rule.ref, rule.definition)
    _print_titled(input_grid(rule))
    print_method(Method(rule, Notation(), Notation(), calls=full), details)
    _print_titled(output_grid(rule))
    print_errata(errata(rule))
    for example in rule.stored.examples[:1]:
        _print_titled(example_grid(rule, example))
        if "source" in example:
            print_prose(tr("Source: ") + example["source"])
        pairs = [f'"{n}={v}"' if " " in v else f"{n}={v}" for n, v in example["given"].items()]
        say(f"  shafthub calc {rule.id} {' '.join(pairs)}")


def _print_titled(grid: Grid) -> None:
    if grid.rows:
        heading(grid.title)
        print_grid(grid)
