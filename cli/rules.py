"""`shafthub rules`."""

import click

from ..service.catalogue.descriptions import rule_document, summaries
from ..service.explain.describing import (
    Described,
    described_steps,
    errata,
    input_grid,
    kind_text,
    output_grid,
)
from ..service.explain.notation import Notation
from ..standards.language import tr
from .common import Group, print_json, say, store, wants_json
from .definitions import print_errata, print_head, print_summaries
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
@click.option("--full", is_flag=True, help="Also the steps of the rules that it calls.")
def show(name: str, full: bool) -> None:
    """Show a rule's inputs, formulas, outputs and errata."""
    rule = store().rule(name)
    if wants_json():
        print_json(rule_document(rule))
        return
    print_head(rule.ref, rule.definition)
    for grid in (input_grid(rule), output_grid(rule)):
        if grid.rows:
            heading(grid.title)
            print_grid(grid)
    listed = [rule.id]
    for id in listed:
        shown = rule.rules[id]
        heading(tr("Steps") if id == rule.id else f"{shown.title} [{id}]")
        for step in described_steps(shown.steps):
            _print_step(step)
            if full and step.kind == "call" and step.refers_to not in listed:
                listed.append(str(step.refers_to))
    print_errata(errata(rule))
    for example in rule.stored.examples[:1]:
        heading(tr("Example"))
        pairs = [f'"{n}={v}"' if " " in v else f"{n}={v}" for n, v in example["given"].items()]
        say(f"  shafthub calc {rule.id} {' '.join(pairs)}")


def _print_step(step: Described) -> None:
    write, indent = Notation().symbolic, "  " * (step.depth + 1)
    when = tr("when")
    title = ": ".join(filter(None, (kind_text(step.kind), step.label)))
    title += f" [{step.refers_to or step.unit}]" if step.refers_to or step.unit else ""
    print_prose(title + (f", {when} {write(step.when)}" if step.when else ""), indent)
    for formula, condition in step.cases:
        symbol = f"{step.symbol} = " if step.symbol else ""
        say(
            f"{indent}    {symbol}{write(formula)}"
            + (f"   {when} {write(condition)}" if condition else "")
        )
