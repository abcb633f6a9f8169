format: 2
id: joint.part
version: 2
title: Strength of a part
internal: true
source:
  standard: DIN 6892, method C

take:
  - {rule: material.part, inputs: [part, size, wall, material, fallback]}

inputs:
  own_yield:
    label: Yield strength given
    symbol: R_e
    unit: MPa
    optional: true

steps:
  - name: it
    call: material.part
    pass: [part, size, wall, material, fallback]
    with: {has_yield: given(own_yield)}
  - name: strength
    label: Strength
    symbol: R
    cases:
      - when: it.brittle
        formula: least(it.tensile, own_yield)
        note: brittle
      - formula: first(own_yield, it.yield_strength)
  - name: p_most
    label: Greatest pressure that it bears
    symbol: p_R
    formula: 0.9 * strength
  - name: p_sure
    label: Pressure that it surely bears
    formula: it.trust * p_most
  - name: foreign
    label: Neither steel nor iron
    formula: it.family not in ['steel', 'iron']

outputs: [it.grade, it.brittle, it.trust, strength, p_most, p_sure, foreign, it.treatment, it.density, it.nu]
headline: [grade, strength]

examples:
  - source: 0.9 · 275 MPa
    given: {part: hub, size: 50, material: E295}
    expect: {p_most: 247.5}
