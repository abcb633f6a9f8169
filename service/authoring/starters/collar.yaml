# yaml-language-server: $schema=shafthub.schema.json
format: 2
id: office.collar
version: 1
title: Check a collar under axial load
family: Collars
source:
  standard: Office rule
valid: Shafts over 10 up to 60 mm.
find:
  words: [collar]

inputs:
  d:
    label: Shaft diameter
    symbol: d
    unit: mm
    over: 0
    group: geometry
  force:
    label: Axial force
    symbol: F
    unit: N
    optional: true
    min: 0
    group: load
  p_allowed:
    label: Allowable pressure
    symbol: p_all
    unit: MPa
    optional: true
    over: 0
    group: safety

steps:
  - name: collar
    lookup: office.collars
    by: {shaft: d}
  - default: p_allowed
    formula: 20 MPa
  - name: pressure
    label: Surface pressure
    when: given(force)
    symbol: p
    unit: MPa
    formula: force / (pi * d * collar.width)
  - name: surface_pressure
    label: Surface pressure
    when: given(force)
    check: pressure <= p_allowed
  - name: no_load
    doubt: not given(force)
    message: No force is given, so the collar is not checked.

outputs: [collar.width, pressure, p_allowed]

examples:
  - source: 1000 N / (π · 20 mm · 12 mm)
    given: {d: 20, force: 1 kN}
    expect: {width: 12, pressure: 1.326}
    outcome: pass
  - source: 20000 N / (π · 20 mm · 12 mm)
    given: {d: 20, force: 20 kN}
    expect: {pressure: 26.53}
    outcome: fail
  - given: {d: 20}
    outcome: incomplete
