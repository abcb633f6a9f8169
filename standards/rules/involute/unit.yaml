format: 2
id: involute.unit
version: 2
title: Tolerance unit
internal: true
source: {standard: ISO 4156}

inputs:
  size:
    label: Size
    symbol: x
    unit: mm
    over: 0

steps:
  - name: tolerance_unit
    label: Tolerance unit
    symbol: i
    unit: µm
    cases:
      - when: size > 500 mm
        formula: (0.004 * size / 1 mm + 2.1) * 1 µm
      - formula: (0.45 * cbrt(size / 1 mm) + 0.001 * size / 1 mm) * 1 µm

examples:
  - source: 0.45 · 3 + 0.027
    given: {size: 27}
    expect: {tolerance_unit: 1.377}
  - source: 0.004 · 600 + 2.1
    given: {size: 600}
    expect: {tolerance_unit: 4.500}
