format: 2
id: fit.zones
version: 2
title: Fit
internal: true
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.tolerance, inputs: [size]}

inputs:
  fit:
    label: Fit
    type: text
    suggest: fit.recommended
    group: fit
    help: "The hole's class, then the shaft's: H7/s6."

steps:
  - name: written
    label: Fit as read
    parse: fit
    patterns:
      - "{first:letters}{first_grade:digits}[/][-]{second:letters}{second_grade:digits}"
    standards: [ISO 286]
    expected: a hole and a shaft, such as H7/s6
  - name: hole_letter
    label: Hole's letter
    formula: upper(written.first)
  - name: shaft_letter
    label: Shaft's letter
    formula: lower(written.second)
  - name: name
    label: Fit
    formula: "'{hole_letter}{written.first_grade}/{shaft_letter}{written.second_grade}'"
  - refuse: written.first not in [hole_letter, 'Js'] and shaft_letter != written.second
    input: fit
    message: >-
      letter case tells the hole (capitals, first) from the shaft. Did you mean {name}, or
      {written.second}{written.second_grade}/{written.first}{written.first_grade}?
  - refuse: written.first not in [hole_letter, 'Js'] or shaft_letter != written.second
    input: fit
    message: letter case tells the hole (capitals, first) from the shaft. Did you mean {name}?
  - name: hole
    label: Hole
    call: fit.zone
    with:
      size: size
      tolerance_class: "'{written.first}{written.first_grade}'"
  - name: shaft
    label: Shaft
    call: fit.zone
    with:
      size: size
      tolerance_class: "'{written.second}{written.second_grade}'"
  - section: Clearance and interference
  - name: hole_upper
    label: Hole, upper deviation
    symbol: ES
    formula: hole.upper
  - name: hole_lower
    label: Hole, lower deviation
    symbol: EI
    formula: hole.lower
  - name: shaft_upper
    label: Shaft, upper deviation
    symbol: es
    formula: shaft.upper
  - name: shaft_lower
    label: Shaft, lower deviation
    symbol: ei
    formula: shaft.lower
  - name: interference_min
    label: Least interference
    symbol: W_min
    formula: shaft_lower - hole_upper
  - name: interference_max
    label: Greatest interference
    symbol: W_max
    formula: shaft_upper - hole_lower
  - name: interference_mean
    label: Mean interference
    symbol: W_m
    formula: (interference_min + interference_max) / 2
  - name: clearance_min
    label: Least clearance
    symbol: L_min
    formula: -interference_max
  - name: clearance_max
    label: Greatest clearance
    symbol: L_max
    formula: -interference_min
  - name: clearance_mean
    label: Mean clearance
    symbol: L_m
    formula: -interference_mean
  - name: kind
    label: Kind of fit
    cases:
      - when: clearance_min >= 0
        formula: "'clearance'"
      - when: interference_min >= 0
        formula: "'interference'"
      - formula: "'transition'"
  - name: recommended
    lookup: fit.recommended
    by: {fit: name}
    optional: true

outputs:
  - {fit: name}
  - kind
  - recommended.duty
  - clearance_min
  - clearance_mean
  - clearance_max
  - interference_min
  - interference_mean
  - interference_max
  - hole_upper
  - hole_lower
  - shaft_upper
  - shaft_lower
  - {hole_tolerance_class: hole.tolerance_class, hole_tolerance: hole.tolerance}
  - {shaft_tolerance_class: shaft.tolerance_class, shaft_tolerance: shaft.tolerance}
headline: [fit, hole_upper, hole_lower, shaft_upper, shaft_lower]

figures:
  - draw: tolerance_zones
    with:
      size: size
      classes: "[hole.tolerance_class, shaft.tolerance_class]"
      holes: "[true, false]"
      uppers: "[hole_upper, shaft_upper]"
      lowers: "[hole_lower, shaft_lower]"

terms:
  clearance: clearance fit
  transition: transition fit
  interference: interference fit

examples:
  - source: ISO 286-2
    given: {size: 50, fit: H7/p6}
    expect: {interference_min: 1, interference_max: 42}
