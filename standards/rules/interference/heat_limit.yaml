format: 2
id: interference.heat_limit
version: 3
title: How hot a part may get
internal: true
description: >-
  DIN 7190 gives a limit by heat treatment. Where that is not known, the limit lies between what the
  most and the least delicate treatment bears. The figures for other materials are our own.
source: {standard: DIN 7190-1:2017; the project's own additions}

inputs:
  kind:
    label: Family
    type: text
  sort:
    label: Kind of material
    type: text
    optional: true
  treatment:
    label: Heating class
    type: text
    optional: true
  own:
    label: Limit given
    unit: °C
    optional: true

steps:
  - name: row
    when: given(treatment) and not given(own)
    lookup: din7190.heating_limits
    by: {treatment: treatment}
  - name: known
    label: Highest temperature
    symbol: ϑ_max
    formula: first(own, row.temperature)
  - name: all
    label: Limits of every treatment
    when: not given(known)
    search: {each: {table: din7190.heating_limits}}
    give: [each.temperature]
  - name: most
    label: Highest temperature that it may bear
    symbol: ϑ_max
    formula: first(known, max(all.temperature))
  - name: sure
    label: Highest temperature that it surely bears
    symbol: ϑ_sure
    cases:
      - when: given(known)
        formula: known
      - when: sort == 'bearing_steel'
        formula: 120 °C
        note: through-hardened, recalled from bearing catalogues
      - when: kind in ['steel', 'iron']
        formula: min(all.temperature)
      - when: kind == 'plastic'
        formula: 60 °C
      - formula: 150 °C

outputs: [known, most, sure]
headline: [sure, most]

examples:
  - source: DIN 7190-1, case-hardened and structural steel
    given: {kind: steel}
    expect: {sure: 200, most: 350}
