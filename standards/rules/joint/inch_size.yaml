format: 2
id: joint.inch_size
version: 2
title: A size in an inch designation
internal: true
source: {standard: The project's own additions}

inputs:
  text:
    label: Size as written
    type: text

steps:
  - name: written
    label: Size as read
    parse: text
    patterns:
      - "{whole:integer}[-]{top:integer}/{bottom:integer}[{unit:in|in.|inch|\"|″|”}]"
      - "{top:integer}/{bottom:integer}[{unit:in|in.|inch|\"|″|”}]"
      - "{decimal:number}[{unit:in|in.|inch|\"|″|”}]"
    expected: inches, such as 3/8, 1-1/2 or 1.25
  - refuse: written.bottom == 0
    input: text
    message: a fraction cannot have 0 below its line.
  - name: inches
    label: Size in inches
    cases:
      - when: given(written.decimal)
        formula: written.decimal
      - formula: first(written.whole, 0) + written.top / written.bottom
  - name: size
    label: Size
    formula: round(inches * 1 in, 0.0000001 mm)
    own: It is rounded, so that it equals the same size typed with its unit.

outputs: [size]

examples:
  - source: 1.375 · 25.4 mm
    given: {text: 1 3/8 in}
    expect: {size: 34.925}
  - given: {text: 1/0}
    refused: 0 below
  - given: {text: 12 mm}
    refused: Expected inches
