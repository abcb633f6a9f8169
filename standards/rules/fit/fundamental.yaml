format: 2
id: fit.fundamental
version: 3
title: Tabulated deviation
internal: true
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.tolerance, inputs: [size]}

inputs:
  letter:
    label: Letter
    type: text
  grades:
    label: Grades
    type: text

steps:
  - refuse: lower(letter) in ['a', 'b'] and size <= 1 mm
    input: letter
    message: ISO 286 does not define a, b, A or B for sizes up to 1 mm.
  - name: tabulated
    lookup: iso286.deviations
    by: {letter: lower(letter), grades: grades, size: size}
    input: letter
    missing: "{letter} in this grade is not defined at {size}."
    ref: ISO 286-1, fundamental deviations of shafts

outputs: [tabulated.deviation, tabulated.limit]

examples:
  - source: ISO 286-1
    given: {size: 50, letter: p, grades: all}
    expect: {deviation: 26, limit: ei}
  - given: {size: 24, letter: t, grades: all}
    refused: over 24
