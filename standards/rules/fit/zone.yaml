format: 2
id: fit.zone
version: 2
title: Tolerance zone
internal: true
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.tolerance, inputs: [size]}

inputs:
  tolerance_class:
    label: Tolerance class
    type: text
    group: fit
    help: Capitals for a hole (H7), small letters for a shaft (s6).

steps:
  - name: written
    label: Class as read
    parse: tolerance_class
    patterns: ["{letter:letters}{grade:digits}"]
    standards: [ISO 286]
    expected: a letter and a grade, such as H7 or s6
  - name: known
    lookup: iso286.letters
    by: {letter: lower(written.letter)}
    missing: ISO 286 has no letter {written.letter}.
  - refuse: written.letter not in [upper(written.letter), known.letter, 'Js']
    message: >-
      is {tolerance_class} a hole or a shaft? Write a hole all in capitals, a shaft all in small
      letters.
  - name: feature
    label: Feature
    cases:
      - when: written.letter == known.letter
        formula: "'shaft'"
      - formula: "'hole'"
  - name: grade
    call: fit.tolerance
    pass: [size, written.grade]
  - name: shaft
    when: feature == 'shaft' and known.letter != 'js'
    call: fit.shaft_zone
    pass: [size, written.letter, grade.tolerance, grade.grade_number]
  - name: hole
    when: feature == 'hole' and known.letter != 'js'
    call: fit.hole_zone
    pass: [size, written.letter, grade.tolerance, grade.grade_number]
  - name: upper
    label: Upper deviation
    symbol: e_upper
    cases:
      - when: known.letter == 'js'
        formula: grade.tolerance / 2
        note: js and JS are symmetric
      - formula: first(shaft.upper, hole.upper)
  - name: lower
    label: Lower deviation
    symbol: e_lower
    # Rounding removes the float noise of grades such as 0.3 µm.
    formula: round(upper - grade.tolerance, 0.01 µm)
  - name: name
    label: Tolerance class
    formula: if(written.letter == 'Js', 'JS{written.grade}', '{written.letter}{written.grade}')

outputs:
  - {tolerance_class: name}
  - feature
  - upper
  - lower
  - grade.tolerance
headline: [tolerance_class, upper, lower]

figures:
  - draw: tolerance_zones
    with:
      size: size
      classes: "[name]"
      holes: "[feature == 'hole']"
      uppers: "[upper]"
      lowers: "[lower]"

terms:
  hole: hole
  shaft: shaft

examples:
  - source: Half of IT9, which is 43 µm
    given: {size: 14, tolerance_class: JS9}
    expect: {upper: 21.5, lower: -21.5}
