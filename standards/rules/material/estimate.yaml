format: 2
id: material.estimate
version: 3
title: Strength outside the tabulated sizes
internal: true
description: >-
  The nearest band's strength. Above its last band a steel is scaled by DIN 743's size factor.
source:
  standard: The project's own estimate, with the size factor of DIN 743-2

inputs:
  grade:
    label: Material
    type: text
  size:
    label: Ruling section
    symbol: d_eff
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
    detail: true
  - refuse: not given(band)
    input: grade
    message: no strength is tabulated for {grade}. Name a grade, or give hub_yield or shaft_yield.
  - name: details
    lookup: material.details
    by: {grade: grade}
    optional: true
  - name: scaled
    label: How a steel's strength falls beyond its last band
    when: given(details.size_effect, band.size.up_to) and size > band.size.up_to
    each:
      tensile: {tabulated: band.tensile}
      yield: {tabulated: band.yield_strength}
    fields:
      tabulated: {label: Strength in the last band, symbol: R_0}
    subscripts: {tensile: m, yield: e}
    as: strength
    steps:
      - name: effect
        lookup: material.size_effect
        by: {steel: details.size_effect, strength: strength.name}
      - name: at
        label: Size factor
        each:
          wanted: {size: size}
          band_end: {size: band.size.up_to}
        fields:
          size: {label: Diameter or thickness, symbol: d}
        subscripts: {wanted: d, band_end: B}
        steps:
          - name: k1
            label: Size factor
            symbol: K_1
            ref: DIN 743-2, technological size factor
            cases:
              - when: it.size <= effect.first
                formula: 1
              - when: it.size >= effect.last
                formula: effect.floor
              - formula: 1 - effect.slope * log10(it.size / effect.first)
      - name: estimate
        label: Estimated strength
        symbol: R
        when: given(strength.tabulated)
        formula: strength.tabulated * (at.wanted.k1 / at.band_end.k1)
        own: The last band's strength is taken to fall as the size factor does.
  - name: yield_strength
    label: Yield strength
    symbol: R_e
    cases:
      - when: given(scaled)
        formula: scaled.yield.estimate
      - formula: band.yield_strength
        note: that of the nearest band
  - name: tensile
    label: Tensile strength
    symbol: R_m
    cases:
      - when: given(scaled)
        formula: scaled.tensile.estimate
      - formula: band.tensile
        note: that of the nearest band
  - name: trust
    label: Trusted share of the strength
    symbol: q
    formula: 0.85
    own: Tried on tabulated steels, the estimate was up to 16 % high.
  - name: estimated
    warn: true
    message: >-
      The strength of {grade} at {size} is an estimate from its nearest tabulated size
      ({band.size}).

outputs: [yield_strength, tensile, trust]

terms:
  tensile: tensile strength
  yield: yield strength
  wanted: at this size
  band_end: at the end of the band

examples:
  - source: 370 MPa · 0.7153 / 0.7294
    given: {grade: C45+QT, size: 110}
    expect: {yield_strength: 362.9, trust: 0.85}
  - source: EN 1561
    given: {grade: EN-GJL-250, size: 200}
    expect: {tensile: 155}
  - source: 370 MPa · 0.57 / 0.7294, since the factor keeps its floor from 300 mm
    given: {grade: C45+QT, size: 400}
    expect: {yield_strength: 289.1}
