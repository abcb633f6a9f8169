format: 2
id: material.k1
version: 2
title: Size factor
internal: true
source: {standard: DIN 743-2}

inputs:
  steel:
    label: Size effect
    type: text
  strength:
    label: Strength
    type: text
  size:
    label: Ruling section
    symbol: d_eff
    unit: mm

steps:
  - name: row
    lookup: material.size_effect
    by: {steel: steel, strength: strength}
  - name: k1
    label: Size factor
    symbol: K_1
    cases:
      - when: size <= row.first
        formula: 1
      - when: size >= row.last
        formula: row.floor
      - formula: 1 - row.slope * log10(size / row.first)

examples:
  - source: 1 − 0.34 lg(110/16)
    given: {steel: quenched_tempered, strength: yield, size: 110}
    expect: {k1: 0.7153}
  - source: DIN 743-2, up to 16 mm
    given: {steel: quenched_tempered, strength: yield, size: 12}
    expect: {k1: 1}
  - source: DIN 743-2, from 300 mm
    given: {steel: quenched_tempered, strength: yield, size: 400}
    expect: {k1: 0.57}
