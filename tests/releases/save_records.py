"""Run with an earlier release: saves a record for each line of a `cases.jsonl.gz`."""

import gzip
import json
import sys

import shafthub

print(shafthub.__version__)
with shafthub.open() as archive, gzip.open(sys.argv[1]) as lines:
    for rule, inputs in map(json.loads, lines):
        archive.save(archive.calculate(rule, **inputs))
