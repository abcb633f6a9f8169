format: 2
id: involute.system
version: 2
title: Which standard a designation follows
internal: true
description: A bare size such as 120x3x38 is GOST's, unless DIN 5480 alone lists it.
source: {standard: The project's own additions}

take:
  - {set: involute_size, inputs: [spline]}
  - {rule: involute.major_centred, inputs: [own_size]}

steps:
  - name: as_gost
    label: Read as a size of GOST 6033
    parse: spline
    patterns:
      - "{diameter:number}x{module:number}[x{teeth:integer}]"
    units: {diameter: mm, module: mm}
    standards: [GOST 6033, GOST 6033-80, ГОСТ 6033-80]
    optional: true
  - name: as_din
    label: Read as a designation of DIN 5480
    parse: spline
    patterns:
      - "{part:W|N}{rest:text}"
      - "{diameter:number}x{rest:text}"
    standards: [DIN 5480]
    optional: true
  - name: bare
    label: Read as a bare size
    when: given(as_gost, as_din) and not own_size
    parse: spline
    patterns:
      - "{diameter:number}x{module:number}[x{teeth:integer}]"
    units: {diameter: mm, module: mm}
    optional: true
  - name: of_gost
    label: Sizes of GOST 6033 that match
    when: given(bare)
    search: {row: {table: involute.sizes, by: {diameter: bare.diameter, module: bare.module}}}
    steps:
      - keep: row.teeth == first(bare.teeth, row.teeth)
    give: [row.teeth]
    brief: true
  - name: of_din
    label: Sizes of DIN 5480 that match
    when: given(bare) and count(of_gost) == 0
    search: {row: {table: involute.din_sizes, by: {diameter: bare.diameter, module: bare.module}}}
    steps:
      - keep: row.teeth == first(bare.teeth, row.teeth)
    give: [row.teeth]
    brief: true
  - name: as_ansi
    label: Read as a designation of ANSI B92.1
    when: not given(as_gost) and not given(as_din)
    parse: spline
    patterns:
      - "[ANSI][B92.1][{part:INT/EXT|INT|EXT}]{teeth:integer}T{rest:text}"
      - "[ANSI][B92.1][{part:INT/EXT|INT|EXT}]{pitch:number}/{rest:text}"
    optional: true
  - name: system
    label: Standard
    cases:
      - when: given(as_gost) and count(of_din) == 0
        formula: "'GOST 6033'"
      - when: given(as_din)
        formula: "'DIN 5480'"
      - when: given(as_ansi)
        formula: "'ANSI B92.1'"
      - formula: "'ISO 4156'"

outputs: [system, as_gost.diameter, as_gost.module, as_gost.teeth]

examples:
  - source: GOST 6033 has 13 teeth at this diameter and module
    given: {spline: 30x2x14}
    expect: {system: DIN 5480}
