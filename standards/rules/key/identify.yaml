format: 2
id: key.identify
version: 1
title: Which shafts does this key suit?
family: Keys
description: From a metric key's size to the shafts that it is the standard key for, and its keyways' depths.
source:
  standard: PN-70/M-85005, DIN 6885-1
  table: 11.1.1
valid: Metric keys from 2x2 to 100x50.
find:
  words: [key, parallel key, feather key]
  samples: [A 14x9x63]
  reads:
    - pattern: "{form:A|B|AB|C|D|E|F|EW|FW|AW}[-]{b:number}x{h:number}[x{length:number}]"
      when: h <= b <= 2 * h
      with: {b: b, h: h, length: length}
    - pattern: "{b:number}x{h:number}x{length:number}"
      when: h <= b <= 2 * h and length > b
      with: {b: b, h: h, length: length}
    - pattern: "{b:number}x{h:number}"
      after_word: true
      with: {b: b, h: h}

inputs:
  b:
    label: Key width
    symbol: b
    unit: mm
    over: 0
    group: geometry
    help: The first number of the designation.
  h:
    label: Key height
    symbol: h
    unit: mm
    over: 0
    group: geometry
    help: The second number of the designation.
  length:
    label: Key length
    symbol: l
    unit: mm
    optional: true
    over: 0
    group: geometry
    help: Over all, with the round ends.

steps:
  - name: row
    lookup: key.sections
    by: {b: b, h: h}
    missing: no standard key has this section.
  - name: shaft_over
    label: For shafts over
    formula: row.shaft.over
  - name: shaft_up_to
    label: For shafts up to
    formula: row.shaft.up_to
  - name: section
    call: key.section
    with: {d: shaft_up_to}
  - name: standard_length
    label: The length is a standard one
    when: given(length)
    formula: length in section.lengths.length

outputs: [shaft_over, shaft_up_to, section.t1, section.t2, section.length_min, section.length_max,
    standard_length]

leads_to:
  - rule: key.dimensions
    label: All dimensions, for the largest of these shafts
    with: {d: shaft_up_to}

figures:
  - draw: key_section
    with: {d: shaft_up_to, b: b, h: h, t1: section.t1, t2: section.t2}

examples:
  - source: DIN 6885-1
    given: {b: 14, h: 9, length: 63}
    expect: {shaft_over: 44, shaft_up_to: 50, t1: 5.5, t2: 3.8, standard_length: true}
  - given: {b: 14, h: 10}
    refused: no standard key has this section
