"""Runs under either release. Each line that it reads is a rule and a list of its inputs.

It calculates them, writes out each record as an archive does, and answers with the outcomes.
"""

import sys

import orjson

import shafthub

for line in sys.stdin:
    rule, cases = orjson.loads(line)
    outcomes = []
    for inputs in cases:
        record = shafthub.calculate(rule, **inputs).content()
        orjson.dumps(record)
        outcomes.append(record["outcome"])
    print(orjson.dumps(outcomes).decode(), flush=True)
