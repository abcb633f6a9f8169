format: 2
id: fit.described
version: 2
title: Fit, with its scatter and its use
internal: true
description: All of fit.pair that is the same throughout a band of sizes, and so is worked out once.
source: {standard: ISO 286-1:2010; ANSI B4.1; DIN 7157; ANSI B4.2}

take:
  - {rule: fit.mating, inputs: [size, fit, hole_limits, shaft_limits]}
  - {rule: fit.probable, inputs: [probability]}

steps:
  - name: zones
    call: fit.mating
    pass: [size, fit, fit_limits]
  - name: probable
    call: fit.probable
    pass: [probability, zones.hole_tolerance, zones.shaft_tolerance, zones.interference_min,
        zones.interference_mean, zones.interference_max]
  - section: What the lists say of a fit
    when: given(zones.fit) and not given(zones.inch_use)
    ref: ISO 286-1, DIN 7157 and ANSI B4.2, preferred fits
    detail: true
    steps:
      # A search, since a doubtful mark in a list casts no doubt on the fit's limits.
      - name: lists
        label: Entries among the preferred fits
        search:
          row: {table: fit.preferred, by: {fit: zones.fit, size: size}}
        give: [row.choice, row.lists]
        brief: true
      - name: hole_basis
        lookup: fit.uses
        by: {hole_basis: zones.fit}
        optional: true
      - name: shaft_basis
        when: not given(hole_basis)
        lookup: fit.uses
        by: {shaft_basis: zones.fit}
        optional: true
      - name: preference
        label: Preference
        cases:
          - when: count(lists) == 0
            formula: "'not_preferred'"
          - when: best(lists.choice) == 1
            formula: "'first_choice'"
          - formula: "'second_choice'"
      - name: listed_in
        label: Listed in
        formula: best(lists.lists)
  - name: use
    label: Used for
    formula: first(hole_basis.use, shaft_basis.use, zones.inch_use)
    detail: true

outputs: [zones.fit, zones.standard, zones.kind, zones.clearance_min, zones.clearance_mean,
    zones.clearance_max, zones.interference_min, zones.interference_mean, zones.interference_max,
    zones.hole_tolerance_class, zones.hole_upper, zones.hole_lower, zones.hole_tolerance,
    zones.shaft_tolerance_class, zones.shaft_upper, zones.shaft_lower, zones.shaft_tolerance, zones.duty,
    preference, listed_in, use, probable.interference_share, probable.probable_interference_min,
    probable.probable_interference_max]

terms:
  first_choice: preferred fit, first choice
  second_choice: preferred fit, second choice
  not_preferred: not a preferred fit

examples:
  - source: ISO 286-2
    given: {size: 50, fit: H7/s6}
    expect: {duty: normal_press, use: usual_press_fit, interference_share: 1}
  - source: ANSI B4.2
    given: {size: 50, fit: G7/h6}
    expect: {preference: first_choice, use: guides}
