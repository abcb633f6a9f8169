format: 2
id: fit.drawn
version: 2
title: One part as its drawing gives it
internal: true
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.tolerance, inputs: [size]}
  - {rule: fit.written, inputs: [limits]}

inputs:
  feature:
    label: Hole or shaft
    type: text
    choices: [hole, shaft]
    aliases: {bore: hole}
    optional: true
    group: fit

steps:
  - name: named
    label: Class as read
    parse: limits
    patterns: ["[{sign:Ø|ø|⌀|∅}][{lead:decimal}]{letter:letters}{grade:digits}[({beside:text})]"]
    units: {lead: mm}
    standards: [ISO 286]
    optional: true
  - refuse: given(named.lead) and abs(named.lead - size) > 0.01 µm
    input: limits
    message: "{limits} is for another size than {size}."
    own: Figures within 0.01 µm of each other count as the same.
  - name: zone
    when: given(named)
    call: fit.limits
    with:
      size: size
      tolerance_class: >-
        if(given(named.beside), '{named.letter}{named.grade}({named.beside})', '{named.letter}{named.grade}')
  - refuse: given(zone, feature) and zone.feature != feature
    input: limits
    message: >-
      {zone.tolerance_class} is the class of the other part. A hole has capitals (H7), and a shaft small
      letters (s6).
  - section: Limits written in figures
    when: not given(named)
    detail: true
    steps:
      - name: written
        call: fit.written
        pass: [limits]
        detail: true
      - refuse: written.bare and abs(size - round(size, 0.000025 in)) < 0.000001 µm
        input: limits
        message: >-
          this is an inch size, so the deviations need their unit. Did you mean '{limits} in' or
          '{limits} mm'?
        own: A size in inches is a whole number of steps of 0.000025 in, and hardly any metric size is.
      - name: one
        label: One deviation
        symbol: e_1
        unit: µm
        formula: round(first(written.lead, size) - size + first(written.one, 0 µm), 0.0001 µm)
        own: The rounding only removes the noise of binary arithmetic.
      - name: other
        label: The other deviation
        symbol: e_2
        unit: µm
        formula: >-
          round(first(written.second, written.lead, size) - size + first(written.other, 0 µm), 0.0001 µm)
        own: The rounding only removes the noise of binary arithmetic.
  - name: upper
    label: Upper deviation
    symbol: e_upper
    cases:
      - {when: given(zone), formula: zone.upper}
      - formula: max(one, other)
  - name: lower
    label: Lower deviation
    symbol: e_lower
    cases:
      - {when: given(zone), formula: zone.lower}
      - formula: min(one, other)
  - name: tolerance
    label: Tolerance
    symbol: t
    cases:
      - {when: given(zone), formula: zone.tolerance}
      - formula: round(upper - lower, 0.0001 µm)
        own: The rounding only removes the noise of binary arithmetic.
  - refuse: given(written) and max(upper, -lower) > size / 20 + min(size / 4, 1 mm)
    input: limits
    message: >-
      {limits} lies far from the nominal size of {size}. A deviation needs its sign (+0.025/0), and
      inches need their unit, both here (1.500/1.502 in) and in the size.
    own: The bound is wide enough for grade 16 and for the letter a.
  - refuse: given(written) and not written.has_unit and 0 µm < tolerance < 3 µm
    input: limits
    message: >-
      bare figures are in mm, and a tolerance of {tolerance} is unlikely. Did you mean '{limits} in' or
      '{limits} mm'?
    own: A tolerance that is ordinary in inches is finer than grade 4 in mm.

outputs: [zone.tolerance_class, zone.feature, upper, lower, tolerance, written.in_inches]

examples:
  - source: ISO 286-2
    given: {size: 50, limits: s6, feature: shaft}
    expect: {upper: 59, lower: 43, tolerance: 16}
  - given: {size: 50, limits: s6, feature: hole}
    refused: the other part
  - given: {size: 50, limits: 40 H7}
    refused: another size
  - source: 0.002 in is 50.8 µm
    given: {size: 1.5 in, limits: 1.500/1.502 in}
    expect: {upper: 50.8, lower: 0}
  - given: {size: 2 in, limits: +0.0012/0}
    refused: Did you mean '+0.0012/0 in'
  - given: {size: 1.5 in, limits: 1.500/1.502}
    refused: far from the nominal size
  - given: {size: 1.5, limits: 1.500/1.502}
    refused: Did you mean '1.500/1.502 in'
