id: fit.tolerance
version: 1
internal: true
title: {en: Standard tolerance, pl: Tolerancja normalna}
source: {standard: "ISO 286-1:2010"}
inputs:
  size:
    unit: mm
    over: 0
    up_to: 3150
    symbol: D
    group: geometry
    label: {en: Nominal size, pl: Wymiar nominalny}
    help: {en: A size on a band's upper edge belongs to that band., pl: Wymiar na górnej granicy przedziału należy do tego przedziału.}
  grade: {type: text, label: {en: "Grade, without IT", pl: "Klasa dokładności, bez IT"}}
steps:
  - name: written
    parse: grade
    patterns: ["{number:integer}"]
    label: {en: Grade, pl: Klasa dokładności}
  - refuse: not 0 <= written.number <= 18 or (grade != '{written.number}' and grade != '01')
    input: grade
    message:
      en: "ISO 286 has no grade IT{grade}. Its grades are IT01, IT0 and IT1 to IT18."
      pl: "ISO 286 nie ma klasy IT{grade}. Klasy to IT01, IT0 oraz od IT1 do IT18."
  - refuse: written.number >= 14 and size <= 1 mm
    input: grade
    message:
      en: ISO 286 does not define IT14 to IT18 for sizes up to 1 mm.
      pl: ISO 286 nie określa klas od IT14 do IT18 dla wymiarów do 1 mm.
  - name: standard
    lookup: iso286.grades
    by: {grade: "'IT{grade}'", size: size}
    input: grade
    missing: {en: "IT{grade} is not defined at {size}.", pl: "Klasa IT{grade} nie jest określona dla {size}."}
outputs: [standard.tolerance, {grade_number: written.number}]
examples:
  - {given: {size: 50, grade: 5}, expect: {tolerance: 11}}
  - {given: {size: 600, grade: "01"}, refused: not defined}
