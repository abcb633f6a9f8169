format: 2
id: key.inch_section
version: 2
title: Section of the inch key
internal: true
source:
  standard: ANSI B17.1
  read_from: Model-compiled from secondary sources. The standard itself was not read.

take:
  - {set: key_seat, inputs: [d, form]}
  - key_series
  - {rule: key.section, outputs: [b, h]}

inputs:
  b:
    optional: true
    symbol: W
  h:
    optional: true
    symbol: H

steps:
  - show_inches: "true"
  - refuse: form not in ['A', 'B', 'AB']
    input: form
    message: ANSI B17.1 has no keys with screws. Take form A, B or AB.
  # Rounded, so that a size on a band's edge stays there once it is converted.
  - name: row
    lookup: key.inch_sections
    by: {shaft: "round(d, 0.000001 in)"}
    optional: true
  - refuse: not given(row) and not given(b)
    input: d
    message: ANSI B17.1 has keys for shafts over 5/16 up to 11 in, not for {d}.
  - name: shape
    label: Shape of the key
    cases:
      - when: given(b)
        formula: if(h == b, 'square', 'rectangular')
      - when: series == 'inch'
        formula: row.preferred
      - formula: if(series == 'inch_square', 'square', 'rectangular')
  - refuse: series != 'inch' and series != 'inch_{shape}'
    input: series
    message: the key that is given is {shape}. Take series=inch.
  - name: h_listed
    label: Height of the standard key
    symbol: H
    formula: if(shape == 'square', row.h_square, row.h_rectangular)
  - refuse: not given(h) and not given(h_listed)
    input: series
    message: rectangular keys are for shafts over 7/16 up to 11 in. Take series=inch.
  - default: b
    formula: round(row.b, 0.00001 mm)
  - default: h
    formula: round(h_listed, 0.00001 mm)
  - refuse: b >= d
    input: d
    message: a key that is {b} wide does not go into a shaft of {d}.
  - name: standard
    label: A standard key for this shaft
    formula: given(h_listed) and abs(b - row.b) + abs(h - h_listed) < 0.001 in
  - name: chordal_height
    label: Chordal height
    symbol: Y
    formula: (d - sqrt(d^2 - b^2)) / 2
  - name: t1
    label: Keyway depth in the shaft
    symbol: t_1
    formula: chordal_height + h / 2
  - name: t2
    label: Keyway depth in the hub
    symbol: t_2
    formula: h / 2 - chordal_height + 0.005 in
  - name: width
    label: Key width
    formula: inch_text(b)
    detail: true
  - name: height
    label: Key height
    formula: inch_text(h)
    detail: true
  - name: section
    label: Key
    formula: "'{form} {width}x{height}'"
  # Up to 11, a number could be a shaft of the table in either unit.
  - name: bare_size
    warn: d <= 11 mm and mod(d, 0.125 mm) == 0
    message: The shaft is taken as {d}, since a bare number is in mm. If it is in inches, write the unit.

outputs: [section, shape, b, h, standard, chordal_height, t1, t2]
headline: [section]

terms:
  square: square
  rectangular: rectangular

examples:
  - source: ANSI B17.1 gives a shaft of 1 in a key of 1/4 in, with a chordal height of 0.0159 in
    given: {d: 1 in, series: inch}
    expect: {section: A 1/4x1/4, b: 6.35, chordal_height: 0.403}
