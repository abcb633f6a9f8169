format: 2
id: fit.mating
version: 2
title: Fit
internal: true
description: A hole and its shaft, by an ISO fit, by an inch class, or each by its own limits.
source: {standard: ISO 286-1:2010; ANSI B4.1}

take:
  - {rule: fit.classes, inputs: [size, fit]}
  - fit_limits

inputs:
  fit:
    optional: true
    needs_units: begins(fit, 'RC', 'LC', 'LT', 'LN', 'FN', 'ANSI')
    help: "The hole's class, then the shaft's: H7/s6. Or an inch class: FN2."

steps:
  - refuse: not (given(fit) or given(hole_limits) or given(shaft_limits))
    input: fit
    message: give a fit such as H7/s6 or FN2, or hole_limits and shaft_limits.
  - section: Each part by its own limits
    when: given(hole_limits) or given(shaft_limits)
    steps:
      - name: alone
        label: The class of the other part
        when: given(fit)
        parse: fit
        patterns: ["{letter:letters}{grade:digits}"]
        optional: true
      - refuse: >-
          given(fit) and (given(hole_limits, shaft_limits) or not given(alone) or
          begins(fit, 'RC', 'LC', 'LT', 'LN', 'FN'))
        input: fit
        message: >-
          a part is given twice. Beside the limits of one part, give only the ISO class of the other,
          such as H7 or s6.
      - refuse: not given(fit) and not given(hole_limits)
        input: hole_limits
        message: give the hole too, by its limits or by a class such as H7.
      - refuse: not given(fit) and not given(shaft_limits)
        input: shaft_limits
        message: give the shaft too, by its limits or by a class such as s6.
      - name: hole
        label: Hole
        call: fit.drawn
        with:
          size: size
          limits: first(hole_limits, fit)
          feature: "'hole'"
      - name: shaft
        label: Shaft
        call: fit.drawn
        with:
          size: size
          limits: first(shaft_limits, fit)
          feature: "'shaft'"
  - name: inch
    when: not given(hole) and begins(fit, 'RC', 'LC', 'LT', 'LN', 'FN', 'ANSI')
    call: fit.inch
    pass: [size, fit]
    detail: true
  - name: iso
    when: not given(hole) and not given(inch)
    call: fit.classes
    pass: [size, fit]
  - name: name
    label: Fit
    cases:
      - when: given(hole.tolerance_class, shaft.tolerance_class)
        formula: "'{hole.tolerance_class}/{shaft.tolerance_class}'"
      - formula: first(iso.fit, inch.fit)
    detail: true
  - name: standard
    label: Standard
    when: given(name)
    formula: if(given(inch), 'ANSI B4.1', 'ISO 286')
    detail: true
  - name: hole_tolerance_class
    label: Class of the hole
    formula: first(iso.hole_tolerance_class, inch.fit, hole.tolerance_class)
    detail: true
  - name: shaft_tolerance_class
    label: Class of the shaft
    formula: first(iso.shaft_tolerance_class, inch.fit, shaft.tolerance_class)
    detail: true
  - name: hole_tolerance
    label: Tolerance of the hole
    symbol: t_h
    formula: first(iso.hole_tolerance, inch.hole_upper, hole.tolerance)
    detail: true
  - name: shaft_tolerance
    label: Tolerance of the shaft
    symbol: t_s
    formula: first(iso.shaft_tolerance, inch.shaft_tolerance, shaft.tolerance)
    detail: true
  - name: play
    call: fit.play
    with:
      hole_upper: first(iso.hole_upper, inch.hole_upper, hole.upper)
      hole_lower: first(iso.hole_lower, inch.hole_lower, hole.lower)
      shaft_upper: first(iso.shaft_upper, inch.shaft_upper, shaft.upper)
      shaft_lower: first(iso.shaft_lower, inch.shaft_lower, shaft.lower)
  - name: recommended
    when: given(name) and not given(inch)
    lookup: fit.recommended
    by: {fit: name}
    optional: true
    ref: Czarnigowski, “Połączenia wciskowe”, recommended fits

outputs:
  - standard
  - recommended.duty
  - {fit: name, inch_use: inch.use, inch_grips: inch.grips}
  - hole_tolerance_class
  - hole_tolerance
  - shaft_tolerance_class
  - shaft_tolerance
  - play.kind
  - play.clearance_min
  - play.clearance_mean
  - play.clearance_max
  - play.interference_min
  - play.interference_mean
  - play.interference_max
  - play.hole_upper
  - play.hole_lower
  - play.shaft_upper
  - play.shaft_lower
headline: [fit, hole_upper, hole_lower, shaft_upper, shaft_lower]

figures:
  - draw: tolerance_zones
    with:
      size: size
      classes: "[first(hole_tolerance_class, ''), first(shaft_tolerance_class, '')]"
      holes: "[true, false]"
      uppers: "[play.hole_upper, play.shaft_upper]"
      lowers: "[play.hole_lower, play.shaft_lower]"

examples:
  - source: ISO 286-2
    given: {size: 50, fit: H7/p6}
    expect: {interference_min: 1, interference_max: 42}
  - given: {size: 50}
    refused: give a fit
  - source: ISO 286-2
    given: {size: 50, fit: H7, shaft_limits: 50.059/50.043}
    expect: {hole_upper: 25, shaft_lower: 43, fit: ~}
  - given: {size: 50, fit: H7/s6, shaft_limits: 50.059/50.043}
    refused: given twice
  - given: {size: 50, shaft_limits: s6}
    refused: give the hole too
  - given: {size: 50, hole_limits: H7}
    refused: give the shaft too
