format: 2
id: fit.classes
version: 2
title: Classes of an ISO fit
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
    detail: true
  - name: shaft_letter
    label: Shaft's letter
    formula: lower(written.second)
    detail: true
  - name: name
    label: Fit
    formula: "'{hole_letter}{written.first_grade}/{shaft_letter}{written.second_grade}'"
    detail: true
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

outputs:
  - {fit: name}
  - {hole_tolerance_class: hole.tolerance_class, hole_tolerance: hole.tolerance}
  - {hole_upper: hole.upper, hole_lower: hole.lower}
  - {shaft_tolerance_class: shaft.tolerance_class, shaft_tolerance: shaft.tolerance}
  - {shaft_upper: shaft.upper, shaft_lower: shaft.lower}

examples:
  - source: ISO 286-2
    given: {size: 50, fit: H7-p6}
    expect: {fit: H7/p6, hole_upper: 25, shaft_lower: 26}
