format: 2
id: material.estimate
version: 2
title: Strength outside the tabulated sizes
internal: true
description: >-
  The nearest band's strength. Above its last band a steel is scaled by DIN 743's size factor. That
  was up to 16 % high against tabulated steels, so only 85 % of an estimate is trusted.
source:
  standard: The project's own estimate, with the size factor of DIN 743-2

inputs:
  grade:
    label: Material
    type: text
  size:
    label: Ruling section
    unit: mm

steps:
  - name: bands
    label: Nearest tabulated band
    search: {row: {table: material.strength, by: {grade: grade}}}
    give: [row.size, row.yield_strength, row.tensile]
    rank:
      - least: greatest(first(row.size.over, 0) - size, size - first(row.size.up_to, size))
        because: the nearest size
    limit: 1
    keep_warnings: true
  - name: band
    label: Nearest tabulated band
    formula: best(bands)
  - refuse: not given(band)
    input: grade
    message: no strength is tabulated for {grade}. Name a grade, or give hub_yield or shaft_yield.
  - name: details
    lookup: material.details
    by: {grade: grade}
    optional: true
  - name: scaled
    label: The strength falls with the size
    formula: given(details.size_effect, band.size.up_to) and size > band.size.up_to
  - name: on_yield
    when: scaled
    call: material.size_factor
    pass: [size]
    with:
      steel: details.size_effect
      strength: "'yield'"
      known: band.size.up_to
  - name: on_tensile
    when: scaled
    call: material.size_factor
    pass: [size]
    with:
      steel: details.size_effect
      strength: "'tensile'"
      known: band.size.up_to
  - name: yield_strength
    label: Yield strength
    when: given(band.yield_strength)
    symbol: R_e
    formula: band.yield_strength * first(on_yield.factor, 1)
  - name: tensile
    label: Tensile strength
    when: given(band.tensile)
    symbol: R_m
    formula: band.tensile * first(on_tensile.factor, 1)
  - name: trust
    label: Trusted share of the strength
    formula: 0.85
  - name: estimated
    warn: true
    message: >-
      The strength of {grade} at {size} is an estimate from its nearest tabulated size
      ({band.size}).

outputs: [yield_strength, tensile, trust]

examples:
  - source: 370 MPa · 0.7153 / 0.7294
    given: {grade: C45+QT, size: 110}
    expect: {yield_strength: 362.9, trust: 0.85}
  - source: EN 1561
    given: {grade: EN-GJL-250, size: 200}
    expect: {tensile: 155}
