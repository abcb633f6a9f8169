format: 2
id: fit.hole_zone
version: 2
title: Deviations of a hole
internal: true
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.tolerance, inputs: [size]}
  - {rule: fit.fundamental, inputs: [letter]}
  - {rule: fit.shaft_zone, inputs: [tolerance, grade_number]}

steps:
  - refuse: letter == 'J' and not 6 <= grade_number <= 8
    message: J exists only as J6, J7 and J8. JS exists in every grade.
  - refuse: letter == 'K' and grade_number > 8 and size > 3 mm
    message: K coarser than IT8 is not defined over 3 mm.
  - refuse: letter == 'N' and grade_number > 8 and size <= 1 mm
    message: N coarser than IT8 is not defined up to 1 mm.
  - name: own
    when: letter == 'J'
    lookup: iso286.hole_j
    by:
      grade: "'IT{grade_number}'"
      size: size
    input: letter
    missing: J is not defined at {size}.
  - name: base
    when: letter != 'J'
    call: fit.fundamental
    pass: [size, letter]
    with:
      grades: if(letter == 'K', '4-7', 'all')
  - name: takes_delta
    label: "Δ applies (over 3 up to 500 mm: K, M, N to IT8; P–ZC to IT7)"
    formula: >-
      base.limit == 'ei' and 3 mm < size <= 500 mm and grade_number <= if(letter in ['K', 'M', 'N'],
      8, 7)
  - refuse: takes_delta and grade_number < 3
    input: letter
    message: K to ZC finer than IT3 are not defined over 3 up to 500 mm, because Δ starts at IT3.
  - name: addition
    when: takes_delta
    lookup: iso286.delta
    by:
      grade: "'IT{grade_number}'"
      size: size
  - name: upper
    label: Upper deviation
    symbol: ES
    cases:
      - when: letter == 'J'
        formula: own.upper
        note: J has its own table
      - when: base.limit == 'es'
        formula: -base.deviation + tolerance
        note: "A to H: EI = −es"
      - when: letter == 'M' and grade_number == 6 and 250 mm < size <= 315 mm
        formula: -9 µm
        note: "exception: M6 over 250 up to 315 mm"
      - when: letter == 'N' and grade_number > 8 and 3 mm < size <= 500 mm
        formula: 0 µm
        note: "exception: N above IT8, over 3 up to 500 mm"
      - when: takes_delta
        formula: -base.deviation + addition.delta
        note: "K to ZC: ES = −ei + Δ"
      - formula: -base.deviation
        note: "K to ZC without Δ: ES = −ei"

outputs: [upper]

examples:
  - source: ISO 286-2
    given: {size: 50, letter: P, tolerance: 25, grade_number: 7}
    expect: {upper: -17}
  - source: ISO 286-1, the special case of M6
    given: {size: 300, letter: M, tolerance: 32, grade_number: 6}
    expect: {upper: -9}
