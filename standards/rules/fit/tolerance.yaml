format: 2
id: fit.tolerance
version: 3
title: Standard tolerance
internal: true
source: {standard: ISO 286-1:2010}

inputs:
  size:
    label: Nominal size
    symbol: D
    unit: mm
    over: 0
    up_to: 3150
    group: geometry
    help: A size on a band's upper edge belongs to that band.
  grade:
    label: Grade, without IT
    type: text

steps:
  - name: written
    label: Grade
    parse: grade
    patterns: ["{number:integer}"]
  - refuse: not 0 <= written.number <= 18 or (grade != '{written.number}' and grade != '01')
    input: grade
    message: ISO 286 has no grade IT{grade}. Its grades are IT01, IT0 and IT1 to IT18.
    ref: ISO 286-1, standard tolerance grades
  - refuse: written.number >= 14 and size <= 1 mm
    input: grade
    message: ISO 286 does not define IT14 to IT18 for sizes up to 1 mm.
    ref: ISO 286-1, standard tolerance grades
  - name: standard
    lookup: iso286.grades
    by:
      grade: "'IT{grade}'"
      size: size
    input: grade
    missing: IT{grade} is not defined at {size}.
    ref: ISO 286-1, standard tolerance grades

outputs:
  - standard.tolerance
  - {grade_number: written.number}

examples:
  - source: ISO 286-1
    given: {size: 50, grade: 5}
    expect: {tolerance: 11}
  - given: {size: 600, grade: 01}
    refused: not defined
