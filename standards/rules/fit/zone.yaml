id: fit.zone
version: 1
internal: true
title: {en: Tolerance zone, pl: Pole tolerancji}
source: {standard: "ISO 286-1:2010"}
include: [{rule: fit.tolerance, only: [size]}]
inputs:
  tolerance_class:
    type: text
    group: fit
    label: {en: Tolerance class, pl: Pole tolerancji}
    help: {en: "Capitals for a hole (H7), small letters for a shaft (s6).", pl: "Wielkie litery dla otworu (H7), małe dla wałka (s6)."}
steps:
  - name: written
    parse: tolerance_class
    patterns: ["{letter:letters}{grade:digits}"]
    label: {en: Class as read, pl: Odczytane pole}
    expected: {en: "a letter and a grade, such as H7 or s6", pl: "litera i klasa, np. H7 albo s6"}
  - name: known
    lookup: iso286.letters
    by: {letter: lower(written.letter)}
    missing: {en: "ISO 286 has no letter {written.letter}.", pl: "ISO 286 nie ma litery {written.letter}."}
  - refuse: written.letter not in [upper(written.letter), known.letter]
    message:
      en: "is {tolerance_class} a hole or a shaft? Write a hole all in capitals, a shaft all in small letters."
      pl: "czy {tolerance_class} to otwór, czy wałek? Otwór zapisz wielkimi literami, a wałek małymi."
  - name: feature
    label: {en: Feature, pl: Element}
    cases:
      - {when: written.letter == known.letter, formula: "'shaft'"}
      - formula: "'hole'"
  - {name: grade, call: fit.tolerance, forward: [size, written]}
  - {name: shaft, when: feature == 'shaft' and known.letter != 'js', call: fit.shaft_zone, forward: [size, written, grade]}
  - {name: hole, when: feature == 'hole' and known.letter != 'js', call: fit.hole_zone, forward: [size, written, grade]}
  - name: upper
    symbol: e_upper
    label: {en: Upper deviation, pl: Odchyłka górna}
    cases:
      - {when: known.letter == 'js', formula: grade.tolerance / 2, note: {en: js and JS are symmetric, pl: js i JS są symetryczne}}
      - formula: first(shaft.upper, hole.upper)
  - name: lower
    symbol: e_lower
    label: {en: Lower deviation, pl: Odchyłka dolna}
    # Rounding removes the float noise of grades such as 0.3 µm.
    formula: round(upper - grade.tolerance, 0.01 µm)
  - name: name
    label: {en: Tolerance class, pl: Pole tolerancji}
    formula: "'{written.letter}{written.grade}'"
outputs: [{tolerance_class: name}, feature, upper, lower, grade.tolerance]
headline: [tolerance_class, upper, lower]
terms:
  hole: {en: hole, pl: otwór}
  shaft: {en: shaft, pl: wałek}
examples:
  - {given: {size: 14, tolerance_class: JS9}, expect: {upper: 21.5, lower: -21.5}}
