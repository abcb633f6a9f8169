format: 2
id: material.size_factor
version: 2
title: Size factor of a steel
internal: true
source: {standard: DIN 743-2}

take:
  - {rule: material.k1, inputs: [steel, strength, size]}

inputs:
  known:
    label: Size whose strength is known
    symbol: d_B
    unit: mm

steps:
  - name: wanted
    call: material.k1
    pass: [steel, strength, size]
  - name: tabulated
    call: material.k1
    pass: [steel, strength]
    with: {size: known}
  - name: factor
    label: Strength over the known one
    formula: wanted.k1 / tabulated.k1

outputs: [factor]

examples:
  - source: (1 − 0.34 lg(110/16)) / (1 − 0.34 lg(100/16))
    given: {steel: quenched_tempered, strength: yield, size: 110, known: 100}
    expect: {factor: 0.9807}
