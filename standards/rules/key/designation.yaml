format: 2
id: key.designation
version: 1
title: Designation of the key
internal: true
source: {standard: "PN-70/M-85005, DIN 6885-1; the project's own additions"}

take: [key_series]

inputs:
  key:
    label: Key by its designation
    type: text

steps:
  - name: in_mm
    label: Designation as read
    when: series == 'metric'
    parse: key
    patterns:
      - "[{form:A|B|AB|C|D|E|F|EW|FW|AW}[-]]{b:number}x{h:number}x{length:number}"
    units: {b: mm, h: mm, length: mm}
    standards: [DIN 6885, PN-70/M-85005, PN/M-85005, ISO 773, ISO/R 773, GOST 23360, ГОСТ 23360-78]
    expected: a form and b x h x length, such as A 12x8x56. For a key in inches, give series=inch
  - name: in_inches
    label: Designation of the inch key
    when: series != 'metric'
    give: [start.form, {b: width.size, h: height.size, length: long.size}]
    steps:
      # A pattern holds two open fields at most, so the three sizes take two.
      - name: start
        label: Designation as read
        parse: key
        patterns:
          - "[ANSI B17.1][{form:A|B|AB}[-]]{b:text}x{rest:text}"
        expected: width x height x length in inches, such as B 3/8x3/8x1-1/2
      - name: end
        label: Designation as read
        parse: start.rest
        patterns: ["{h:text}x{length:text}"]
        optional: true
      - refuse: not given(end)
        input: key
        message: give width x height x length in inches, such as B 3/8x3/8x1-1/2.
      - name: width
        label: Key width
        call: joint.inch_size
        with: {text: start.b}
      - name: height
        label: Key height
        call: joint.inch_size
        with: {text: end.h}
      - name: long
        label: Key length
        call: joint.inch_size
        with: {text: end.length}
  - name: written
    label: Designation as read
    formula: first(in_mm, in_inches)
  - {name: form, label: Form in the designation, formula: written.form}
  - {name: b, label: Width in the designation, symbol: b_des, formula: written.b}
  - {name: h, label: Height in the designation, symbol: h_des, formula: written.h}
  - {name: length, label: Length in the designation, symbol: l_des, formula: written.length}

outputs: [form, b, h, length]

examples:
  - source: PN-70/M-85005
    given: {key: AB 12x8x56}
    expect: {form: AB, b: 12, h: 8, length: 56}
  - source: 25.4 mm to the inch
    given: {key: B 3/8 x 1/4 x 1-1/2 in, series: inch}
    expect: {form: B, b: 9.525, h: 6.35, length: 38.1}
  - given: {key: 3/8x3/8, series: inch}
    refused: width x height x length
