format: 2
id: fit.shaft_zone
version: 2
title: Deviations of a shaft
internal: true
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.tolerance, inputs: [size], outputs: [tolerance, grade_number]}
  - {rule: fit.fundamental, inputs: [letter]}

steps:
  - refuse: letter == 'j' and not 5 <= grade_number <= 8
    message: j exists only as j5, j6 and j7, and as j8 up to 3 mm. js exists in every grade.
  - name: grades
    label: Grades that the row is for
    cases:
      - when: letter == 'j' and grade_number <= 6
        formula: "'5-6'"
      - when: letter == 'j'
        formula: "'{grade_number}'"
      - when: letter == 'k' and 4 <= grade_number <= 7
        formula: "'4-7'"
      - when: letter == 'k'
        formula: "'other'"
      - formula: "'all'"
  - name: base
    call: fit.fundamental
    pass: [size, letter, grades]
  - name: upper
    label: Upper deviation
    symbol: es
    cases:
      - when: base.limit == 'es'
        formula: base.deviation
        note: "a to h: es is tabulated"
      - formula: base.deviation + tolerance
        note: "j to zc: ei is tabulated"

outputs: [upper]

examples:
  - source: ISO 286-2
    given: {size: 50, letter: s, tolerance: 16, grade_number: 6}
    expect: {upper: 59}
