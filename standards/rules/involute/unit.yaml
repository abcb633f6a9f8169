id: involute.unit
version: 1
internal: true
title: {en: Tolerance unit, pl: Jednostka tolerancji}
source: {standard: ISO 4156}
inputs:
  size: {unit: mm, over: 0, symbol: x, label: {en: Size, pl: Wymiar}}
steps:
  - name: tolerance_unit
    unit: µm
    symbol: i
    label: {en: Tolerance unit, pl: Jednostka tolerancji}
    cases:
      - {when: size > 500 mm, formula: (0.004 * size / 1 mm + 2.1) * 1 µm}
      - formula: (0.45 * cbrt(size / 1 mm) + 0.001 * size / 1 mm) * 1 µm
examples:
  - {given: {size: 27}, expect: {tolerance_unit: 1.377}}
  - {given: {size: 600}, expect: {tolerance_unit: 4.500}}
