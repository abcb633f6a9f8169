id: fit.fundamental
version: 1
internal: true
title: {en: Tabulated deviation, pl: Odchyłka z tablicy}
source: {standard: "ISO 286-1:2010"}
include: [{rule: fit.tolerance, only: [size]}]
inputs:
  letter: {type: text, label: {en: Letter, pl: Litera}}
  grades: {type: text, label: {en: Grades, pl: Klasy}}
steps:
  - refuse: lower(letter) in ['a', 'b'] and size <= 1 mm
    input: letter
    message:
      en: ISO 286 does not define a, b, A or B for sizes up to 1 mm.
      pl: ISO 286 nie określa a, b, A ani B dla wymiarów do 1 mm.
  - name: tabulated
    lookup: iso286.deviations
    by: {letter: lower(letter), grades: grades, size: size}
    input: letter
    missing:
      en: "{letter} in this grade is not defined at {size}."
      pl: "{letter} w tej klasie nie jest określone dla {size}."
outputs: [tabulated.deviation, tabulated.limit]
examples:
  - {given: {size: 50, letter: p, grades: all}, expect: {deviation: 26, limit: ei}}
  - {given: {size: 24, letter: t, grades: all}, refused: over 24}
