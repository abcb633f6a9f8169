"""Every rule's cases: its own examples, and the methods calculated a second time, in Python.

The second calculation is model-written from the methods, and shares only the tables with the rules.
"""

from functools import cache

from helpers import shipped

from . import comparing, fits, involutes, keys, materials, refusals, seat_designs, seat_jobs, teeth
from .case import ShippedExample


@cache
def worked_cases():
    parts = (fits, materials, keys, teeth, involutes, seat_jobs, seat_designs, comparing, refusals)
    return [case for part in parts for case in part.cases()]


def all_cases():
    rules = [draft for draft in shipped() if draft.kind == "rule"]
    examples = [ShippedExample(d.id, example) for d in rules for example in d.stored().examples]
    return [*examples, *worked_cases()]
