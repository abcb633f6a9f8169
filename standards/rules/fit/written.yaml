format: 2
id: fit.written
version: 2
title: Limits as a drawing writes them
internal: true
source: {standard: ISO 286-1:2010}

inputs:
  limits:
    label: Limits
    type: text
    group: fit
    help: >-
      Deviations (+0.025/0 or ±0.01), or limits of size (50.025/50.000 or 1.500/1.502 in).
      Bare figures are in mm.

steps:
  # The lead is a size that stands first: the nominal one, or one of two limits of size.
  - name: written
    label: Limits as read
    parse: limits
    patterns:
      - "[(]{one:deviation}[{own_unit:unit}][{bar:/|;}]{other:deviation}[)][{unit:unit}]"
      - "[(]{one:deviation}[)][{unit:unit}]"
      - "[{sign:Ø|ø|⌀|∅}][{lead:decimal}][{lead_unit:unit}]{both:±|+/-|+-|+/−}{half:decimal}[{unit:unit}]"
      - >-
        [{sign:Ø|ø|⌀|∅}]{lead:decimal}[{lead_unit:unit}][(]{one:deviation}[{bar:/|;}][{other:deviation}]
        [)][{unit:unit}]
      - >-
        [{sign:Ø|ø|⌀|∅}]{lead:decimal}[{lead_unit:unit}][{end:max|min}]
        [{to:/|;|,|..|...|…|to}]{second:decimal}[{unit:unit}][{other_end:max|min}]
      - "[{sign:Ø|ø|⌀|∅}]{lead:decimal}[{unit:unit}]"
    expected: >-
      deviations with their signs, such as +0.025/0 or ±0.01, or limits of size, such as 50.025/50.000 or
      1.500/1.502 in
  - name: unit
    label: Unit of the figures
    symbol: u_L
    formula: first(written.unit, written.own_unit, written.lead_unit, 1 mm)
  - name: in_inches
    label: The figures are in inches
    formula: unit in [25.4 mm, 0.0254 mm]
    own: An inch is 25.4 mm, and a thou 0.0254 mm.
  - show_inches: in_inches
  - name: lead
    label: Size that stands first
    symbol: D_1
    when: given(written.lead)
    formula: written.lead * first(written.lead_unit, if(in_inches, 25.4 mm, 1 mm))
    own: An inch is 25.4 mm, and a thou 0.0254 mm.
  - name: second
    label: Second limit of size
    symbol: D_2
    cases:
      - when: given(written.second)
        formula: written.second * unit
      - when: given(lead, written.one) and not given(written.other) and -written.one * unit > lead / 2
        formula: -written.one * unit
    own: 50.000-50.025 is a range, and 50-0.025 a deviation.
  - name: has_deviations
    label: The figures are deviations
    formula: not given(second) and (given(written.one) or given(written.half))
  - refuse: >-
      has_deviations and not given(written.unit) and not given(written.own_unit) and not in_inches and
      max(abs(first(written.one, written.half)), abs(first(written.other, 0))) >= 1
    input: limits
    message: >-
      a bare deviation is in mm, and this one is large. Write its unit, as in +25/0 µm or ±1 mm.
  - name: one
    label: First deviation
    symbol: a_1
    when: has_deviations
    unit: µm
    formula: first(written.one, written.half) * first(written.own_unit, unit)
  - name: other
    label: Second deviation
    symbol: a_2
    when: has_deviations
    unit: µm
    formula: if(given(written.half), -one, first(written.other, 0) * unit)
  - name: has_unit
    label: A unit is written
    formula: given(written.unit) or given(written.own_unit) or given(written.lead_unit)
  - name: bare
    label: Nothing tells the unit
    formula: not (given(written.unit) or given(written.own_unit) or given(lead))
  - name: round_size
    label: Nearest round size
    symbol: D_0
    unit: mm
    when: given(lead)
    formula: round(lead, if(in_inches, 1/32 in, if(lead > 10 mm, 1 mm, 0.5 mm)))
    own: Nominal sizes mostly go in steps of 1/32 in, of 1 mm, or up to 10 mm of 0.5 mm.
  - name: own_size
    label: The limit that is a size itself
    when: given(second) and abs(lead - round_size) > 6 * abs(lead - second)
    search: {it: "[lead, second]"}
    steps:
      - name: size
        label: Nominal size
        symbol: D
        formula: >-
          if(in_inches and abs(it - round(it, 1 mm)) <= 0.00005 in, round(it, 1 mm), round(it,
          if(in_inches, 0.005 in, if(abs(it - round(it, 1/32 in)) < 0.01 µm, 1/32 in, 0.1 mm))))
      - keep: abs(it - size) <= if(in_inches, 0.00005 in, 0.01 µm)
    give: [size]
    limit: 1
    brief: true
    own: No usual class lies six tolerances off its size, so 12.7/12.718 is not of the size 13.
  - name: nominal
    label: Nominal size
    symbol: D
    unit: mm
    when: given(lead)
    cases:
      - when: has_deviations
        formula: lead
      - when: given(own_size) and count(own_size) > 0
        formula: best(own_size.size)
      - formula: round_size
        note: the nearest round size

outputs: [lead, second, one, other, nominal, bare, has_unit, in_inches]

examples:
  - source: 0.002 in is 50.8 µm
    given: {limits: 1.5 +.002/-.000 in}
    expect: {nominal: 38.1, one: 50.8, other: 0}
  - given: {limits: +13/+2}
    refused: Write its unit
