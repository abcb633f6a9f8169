id: fit.shaft_zone
version: 1
internal: true
title: {en: Deviations of a shaft, pl: Odchyłki wałka}
source: {standard: "ISO 286-1:2010"}
include:
  - {rule: fit.fundamental, only: [size, letter]}
  - {rule: fit.tolerance, outputs: [tolerance, grade_number]}
steps:
  - refuse: letter == 'j' and not 5 <= grade_number <= 8
    message:
      en: j exists only as j5, j6 and j7, and as j8 up to 3 mm. js exists in every grade.
      pl: j występuje tylko jako j5, j6 i j7 oraz j8 do 3 mm. js występuje w każdej klasie.
  - name: grades
    label: {en: Grades that the row is for, pl: "Klasy, których dotyczy wiersz"}
    cases:
      - {when: letter == 'j' and grade_number <= 6, formula: "'5-6'"}
      - {when: letter == 'j', formula: "'{grade_number}'"}
      - {when: letter == 'k' and 4 <= grade_number <= 7, formula: "'4-7'"}
      - {when: letter == 'k', formula: "'other'"}
      - formula: "'all'"
  - {name: base, call: fit.fundamental, forward: [all]}
  - name: upper
    symbol: es
    label: {en: Upper deviation, pl: Odchyłka górna}
    cases:
      - {when: base.limit == 'es', formula: base.deviation, note: {en: "a to h: es is tabulated", pl: "od a do h: es z tablicy"}}
      - {formula: base.deviation + tolerance, note: {en: "j to zc: ei is tabulated", pl: "od j do zc: ei z tablicy"}}
outputs: [upper]
examples:
  - {given: {size: 50, letter: s, tolerance: 16, grade_number: 6}, expect: {upper: 59}}
