format: 2
id: fit.inch
version: 2
title: Inch fit
internal: true
source: {standard: ANSI B4.1}

take:
  - {rule: fit.classes, inputs: [size, fit]}

steps:
  - show_inches: true
  - name: written
    label: Fit as read
    parse: fit
    patterns: ["[ANSI][B4.1]{kind:RC|LC|LT|LN|FN}[-]{number:integer}"]
    expected: an inch class, such as RC3 or FN2
  - name: known
    lookup: fit.inch_classes
    by: {fit: "'{written.kind}{written.number}'"}
    optional: true
  - refuse: not given(known)
    input: fit
    message: >-
      ANSI B4.1 has no class {written.kind}{written.number}. Its classes are RC1–RC9, LC1–LC11, LT1–LT6,
      LN1–LN3 and FN1–FN5.
  - name: row
    lookup: fit.inch_limits
    by:
      fit: known.fit
      size: round(size, 0.000001 in)
    input: size
    missing: "{known.fit} is not defined at {size}."
    own: Without the rounding, a size on the edge of a band could land beyond it.
  - section: Limits
    ref: ANSI B4.1, limits of the classes of fit
    steps:
      - name: hole_upper
        label: Hole, upper deviation
        symbol: ES
        formula: round(row.hole_upper, 0.001 µm)
      - name: hole_lower
        label: Hole, lower deviation
        symbol: EI
        formula: 0 µm
      - name: shaft_upper
        label: Shaft, upper deviation
        symbol: es
        formula: round(row.shaft_upper, 0.001 µm)
      - name: shaft_lower
        label: Shaft, lower deviation
        symbol: ei
        formula: round(row.shaft_lower, 0.001 µm)
      - name: shaft_tolerance
        label: Tolerance of the shaft
        symbol: t_s
        formula: round(shaft_upper - shaft_lower, 0.001 µm)

outputs: [known.fit, known.use, known.grips, hole_upper, hole_lower, shaft_upper, shaft_lower,
    shaft_tolerance]
headline: [fit, hole_upper, hole_lower, shaft_upper, shaft_lower]

examples:
  - source: Machinery's Handbook, hole +1.2 and shaft +2.7 to +2.0 thou
    given: {size: 2 in, fit: FN2}
    expect: {hole_upper: 30.48, shaft_upper: 68.58, shaft_lower: 50.8}
  - given: {size: 2 in, fit: FN6}
    refused: no class FN6
  - given: {size: 0.9 in, fit: FN3}
    refused: over 0.95 up to 19.69 in
