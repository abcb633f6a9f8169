format: 2
id: involute.din_designation
version: 2
title: Designation to DIN 5480
internal: true
source:
  standard: DIN 5480:2006
  read_from: Secondary sources; the older form with the pressure angle is recalled.

take:
  - {set: involute_size, inputs: [spline]}

steps:
  - name: written
    label: Designation as read
    parse: spline
    # The second is the older form, W 40x2x30x18x8f. The third leaves the teeth out, as W 40x2x8f.
    patterns:
      - >-
        [{part:W|N|N/W|W/N|WA|NA|WI|NI}][-]{diameter:number}x{module:number}[x{teeth:integer}]
        [[x][-]{grade:integer}{letter:a|b|c|d|e|f|g|h|js|j|k|m|n|p|r|s|t|u|v|F|G|H|J|K|M}]
        [[x][/][-]{second_grade:integer}{second_letter:a|b|c|d|e|f|g|h|js|j|k|m|n|p|r|s|t|u|v|F|G|H|J|K|M}]
      - >-
        [{part:W|N|N/W|W/N|WA|NA|WI|NI}][-]{diameter:number}x{module:number}x{angle:number}[°]
        x{teeth:integer}[[x][-]{grade:integer}{letter:a|b|c|d|e|f|g|h|js|j|k|m|n|p|r|s|t|u|v|F|G|H|J|K|M}]
        [[x][/][-]{second_grade:integer}{second_letter:a|b|c|d|e|f|g|h|js|j|k|m|n|p|r|s|t|u|v|F|G|H|J|K|M}]
      - >-
        {part:W|N|N/W|W/N|WA|NA|WI|NI}[-]{diameter:number}x{module:number}x{grade:integer}
        {letter:a|b|c|d|e|f|g|h|js|j|k|m|n|p|r|s|t|u|v|F|G|H|J|K|M}
    units: {diameter: mm, module: mm, angle: °}
    standards: [DIN 5480]
    expected: >-
      W 40x2x18x8f (shaft, letters a to v), N 40x2x18x9H (hub, letters F to M) or 40x2x18x9H/8f
  - refuse: written.part in ['WA', 'NA', 'WI', 'NI']
    input: spline
    message: only flank-centred splines (W and N) are covered, not those centred on a diameter.
  - refuse: first(written.angle, 30°) != 30°
    input: spline
    ref: DIN 5480, nominal geometry
    message: the pressure angle of DIN 5480 is 30°; got {written.angle}.
  - name: hub_first
    label: The first class is a hub's
    formula: written.letter in ['F', 'G', 'H', 'J', 'K', 'M']
  - name: hub_grade
    label: Grade of the hub
    integer: true
    formula: if(hub_first, written.grade, written.second_grade)
  - name: hub_letter
    label: Letter of the hub
    formula: if(hub_first, written.letter, written.second_letter)
  - name: shaft_grade
    label: Grade of the shaft
    integer: true
    formula: if(hub_first, written.second_grade, written.grade)
  - name: as_written
    label: Letter of the shaft, as written
    formula: if(hub_first, written.second_letter, written.letter)
  - name: shaft_letter
    label: Letter of the shaft
    formula: if(as_written == 'j', 'js', as_written)
  - name: part
    label: Part
    cases:
      - when: given(hub_letter, shaft_letter)
        formula: "'N/W'"
      - when: given(hub_letter)
        formula: "'N'"
      - when: given(shaft_letter)
        formula: "'W'"
      - when: written.part in ['N', 'W']
        formula: written.part
  - refuse: >-
      (part == 'N/W' and (hub_letter != upper(hub_letter) or shaft_letter != lower(shaft_letter)))
      or (part in ['N', 'W'] and first(written.part, part) != part)
    input: spline
    message: >-
      a hub (N) takes a capital letter and a shaft (W) a small one. A pair takes one of each, as in
      40x2x18x9H/8f.

outputs: [part, written.diameter, written.module, written.teeth, hub_grade, hub_letter, shaft_grade,
    shaft_letter]

examples:
  - source: The older form of the designation
    given: {spline: DIN 5480 - W 40x2x30x18x8f}
    expect: {part: W, diameter: 40, module: 2, teeth: 18, shaft_grade: 8, shaft_letter: f}
