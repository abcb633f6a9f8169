id: fit.hole_zone
version: 1
internal: true
title: {en: Deviations of a hole, pl: Odchyłki otworu}
source: {standard: "ISO 286-1:2010"}
include: [{rule: fit.shaft_zone}]
steps:
  - refuse: letter == 'J' and not 6 <= grade_number <= 8
    message:
      en: J exists only as J6, J7 and J8. JS exists in every grade.
      pl: J występuje tylko jako J6, J7 i J8. JS występuje w każdej klasie.
  - refuse: letter == 'K' and grade_number > 8 and size > 3 mm
    message:
      en: K coarser than IT8 is not defined over 3 mm.
      pl: K w klasach powyżej IT8 nie jest określone dla wymiarów ponad 3 mm.
  - refuse: letter == 'N' and grade_number > 8 and size <= 1 mm
    message:
      en: N coarser than IT8 is not defined up to 1 mm.
      pl: N w klasach powyżej IT8 nie jest określone dla wymiarów do 1 mm.
  - name: own
    when: letter == 'J'
    lookup: iso286.hole_j
    by: {grade: "'IT{grade_number}'", size: size}
    input: letter
    missing: {en: "J is not defined at {size}.", pl: "J nie jest określone dla {size}."}
  - name: base
    when: letter != 'J'
    call: fit.fundamental
    forward: [all]
    with: {grades: "if(letter == 'K', '4-7', 'all')"}
  - name: takes_delta
    label: {en: "Δ applies (over 3 up to 500 mm: K, M, N to IT8; P–ZC to IT7)", pl: "Obowiązuje Δ (ponad 3 do 500 mm: K, M, N do IT8; P–ZC do IT7)"}
    formula: >-
      base.limit == 'ei' and 3 mm < size <= 500 mm
      and grade_number <= if(letter in ['K', 'M', 'N'], 8, 7)
  - refuse: takes_delta and grade_number < 3
    input: letter
    message:
      en: K to ZC finer than IT3 are not defined over 3 up to 500 mm, because Δ starts at IT3.
      pl: Otwory od K do ZC dokładniejsze niż IT3 nie są określone ponad 3 do 500 mm, bo Δ zaczyna się od IT3.
  - name: addition
    when: takes_delta
    lookup: iso286.delta
    by: {grade: "'IT{grade_number}'", size: size}
  - name: upper
    symbol: ES
    label: {en: Upper deviation, pl: Odchyłka górna}
    cases:
      - {when: letter == 'J', formula: own.upper, note: {en: J has its own table, pl: J ma własną tablicę}}
      - {when: base.limit == 'es', formula: -base.deviation + tolerance, note: {en: "A to H: EI = −es", pl: "od A do H: EI = −es"}}
      - when: letter == 'M' and grade_number == 6 and 250 mm < size <= 315 mm
        formula: -9 µm
        note: {en: "exception: M6 over 250 up to 315 mm", pl: "wyjątek: M6 ponad 250 do 315 mm"}
      - when: letter == 'N' and grade_number > 8 and 3 mm < size <= 500 mm
        formula: 0 µm
        note: {en: "exception: N above IT8, over 3 up to 500 mm", pl: "wyjątek: N powyżej IT8, ponad 3 do 500 mm"}
      - {when: takes_delta, formula: -base.deviation + addition.delta, note: {en: "K to ZC: ES = −ei + Δ", pl: "od K do ZC: ES = −ei + Δ"}}
      - {formula: -base.deviation, note: {en: "K to ZC without Δ: ES = −ei", pl: "od K do ZC bez Δ: ES = −ei"}}
outputs: [upper]
examples:
  - {given: {size: 50, letter: P, tolerance: 25, grade_number: 7}, expect: {upper: -17}}
  - {given: {size: 300, letter: M, tolerance: 32, grade_number: 6}, expect: {upper: -9}}
