format: 2
id: fit.zone
version: 3
title: Tolerance zone
internal: true
description: The grade sets the width of the zone, and the letter its place.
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
    detail: true
  - name: grade
    call: fit.tolerance
    pass: [size, written.grade]
  - refuse: written.letter == 'j' and not 5 <= grade.grade_number <= 8
    message: j exists only as j5, j6 and j7, and as j8 up to 3 mm. js exists in every grade.
    ref: ISO 286-1, fundamental deviations of shafts
  - refuse: written.letter == 'J' and not 6 <= grade.grade_number <= 8
    message: J exists only as J6, J7 and J8. JS exists in every grade.
    ref: ISO 286-1, fundamental deviations of holes
  - refuse: written.letter == 'K' and grade.grade_number > 8 and size > 3 mm
    message: K coarser than IT8 is not defined over 3 mm.
    ref: ISO 286-1, fundamental deviations of holes
  - refuse: written.letter == 'N' and grade.grade_number > 8 and size <= 1 mm
    message: N coarser than IT8 is not defined up to 1 mm.
    ref: ISO 286-1, fundamental deviations of holes
  - name: grades
    label: Grades that the row is for
    cases:
      - when: written.letter == 'j' and grade.grade_number <= 6
        formula: "'5-6'"
      - when: written.letter == 'j'
        formula: "'{grade.grade_number}'"
      - when: written.letter == 'K' or written.letter == 'k' and 4 <= grade.grade_number <= 7
        formula: "'4-7'"
      - when: written.letter == 'k'
        formula: "'other'"
      - formula: "'all'"
    detail: true
    ref: ISO 286-1, fundamental deviations of shafts
  - name: base
    when: known.letter != 'js' and written.letter != 'J'
    call: fit.fundamental
    pass: [size, written.letter, grades]
  - name: hole_j
    when: written.letter == 'J'
    lookup: iso286.hole_j
    by:
      grade: "'IT{grade.grade_number}'"
      size: size
    input: tolerance_class
    missing: J is not defined at {size}.
    ref: ISO 286-1, fundamental deviations of holes
  - name: takes_delta
    label: "Δ applies (over 3 up to 500 mm: K, M, N to IT8; P–ZC to IT7)"
    formula: >-
      feature == 'hole' and base.limit == 'ei' and 3 mm < size <= 500 mm and
      grade.grade_number <= if(written.letter in ['K', 'M', 'N'], 8, 7)
    detail: true
    ref: ISO 286-1, fundamental deviations of holes
  - refuse: takes_delta and grade.grade_number < 3
    input: tolerance_class
    message: K to ZC finer than IT3 are not defined over 3 up to 500 mm, because Δ starts at IT3.
    ref: ISO 286-1, fundamental deviations of holes
  - name: addition
    when: takes_delta
    lookup: iso286.delta
    by:
      grade: "'IT{grade.grade_number}'"
      size: size
    ref: ISO 286-1, fundamental deviations of holes
  - name: upper
    label: Upper deviation
    symbol: e_upper
    ref: ISO 286-1, limit deviations from the fundamental deviation and the grade
    cases:
      - when: known.letter == 'js'
        formula: grade.tolerance / 2
        note: js and JS are symmetric
      - when: feature == 'shaft' and base.limit == 'es'
        formula: base.deviation
        note: "a to h: es is tabulated"
      - when: feature == 'shaft'
        formula: base.deviation + grade.tolerance
        note: "j to zc: ei is tabulated"
      - when: written.letter == 'J'
        formula: hole_j.upper
        note: J has its own table
      - when: base.limit == 'es'
        formula: -base.deviation + grade.tolerance
        note: "A to H: EI = −es"
      - when: written.letter == 'M' and grade.grade_number == 6 and 250 mm < size <= 315 mm
        formula: -9 µm
        note: "exception: M6 over 250 up to 315 mm"
      - when: written.letter == 'N' and grade.grade_number > 8 and 3 mm < size <= 500 mm
        formula: 0 µm
        note: "exception: N above IT8, over 3 up to 500 mm"
      - when: takes_delta
        formula: -base.deviation + addition.delta
        note: "K to ZC: ES = −ei + Δ"
      - formula: -base.deviation
        note: "K to ZC without Δ: ES = −ei"
  - name: lower
    label: Lower deviation
    symbol: e_lower
    formula: round(upper - grade.tolerance, 0.01 µm)
    own: The rounding only removes the noise of binary arithmetic.
  - name: name
    label: Tolerance class
    formula: if(written.letter == 'Js', 'JS{written.grade}', '{written.letter}{written.grade}')
    detail: true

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
  - source: ISO 286-2
    given: {size: 50, tolerance_class: s6}
    expect: {upper: 59}
  - source: ISO 286-2
    given: {size: 50, tolerance_class: P7}
    expect: {upper: -17}
  - source: ISO 286-1, the special case of M6
    given: {size: 300, tolerance_class: M6}
    expect: {upper: -9}
