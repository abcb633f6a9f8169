# yaml-language-server: $schema=shafthub.schema.json
format: 2
id: office.collars
version: 1
title: Collars
source:
  standard: Office list
  read_from: Made-up figures; put in your own
confidence: confirmed  # or single-source, inferred

columns:
  shaft:
    label: Shaft diameter
    band: mm  # over the first number, up to and including the second
  width:
    label: Width
    symbol: b
    unit: mm
invariants:
  - width > 0

rows:
  - [[10, 30], 12]
  - [[30, 60], 16]
