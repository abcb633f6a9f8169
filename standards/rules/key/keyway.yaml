format: 2
id: key.keyway
version: 2
title: Width of a keyway
internal: true
source: {standard: PN-70/M-85005, table: 11.1.1}

take:
  - {rule: fit.tolerance, inputs: [size]}
  - {rule: fit.zone, inputs: [tolerance_class]}

steps:
  - name: limits
    call: fit.limits
    pass: [size, tolerance_class]
    detail: true
  - name: parallelism
    label: Parallelism
    unit: mm
    formula: 0.5 * limits.tolerance
  - name: symmetry
    label: Symmetry
    unit: mm
    formula: 2 * limits.tolerance

outputs:
  - limits.tolerance_class
  - limits.upper
  - limits.lower
  - limits.size_min
  - limits.size_max
  - parallelism
  - symmetry

examples:
  - source: IT9 is 74 µm; half of it, and twice it
    given: {size: 80, tolerance_class: JS9}
    expect: {upper: 37, lower: -37, symmetry: 0.148, parallelism: 0.037}
