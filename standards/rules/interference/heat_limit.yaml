format: 2
id: interference.heat_limit
version: 3
title: How hot a part may get
internal: true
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
    symbol: ϑ_given
    unit: °C
    optional: true

steps:
  - name: row
    when: given(treatment) and not given(own)
    lookup: din7190.heating_limits
    by: {treatment: treatment}
    ref: DIN 7190-1, joining temperatures (one source)
  - name: known
    label: Highest temperature
    symbol: ϑ_lim
    formula: first(own, row.temperature)
  - name: all
    label: Limits of every treatment
    when: not given(known)
    search: {listed: {table: din7190.heating_limits}}
    give: [listed.temperature]
  - name: most
    label: Highest temperature that it may bear
    symbol: ϑ_max
    formula: first(known, max(all.temperature))
    own: An unknown treatment bears between what the most and the least delicate one does.
  - name: sure
    label: Highest temperature that it surely bears
    symbol: ϑ_sure
    cases:
      - when: given(known)
        formula: known
      - when: sort == 'bearing_steel'
        formula: 120 °C
        ref: Bearing catalogues, through-hardened rings (recalled)
      - when: kind in ['steel', 'iron']
        formula: min(all.temperature)
        own: An unknown treatment bears between what the most and the least delicate one does.
      - when: kind == 'plastic'
        formula: 60 °C
        own: DIN 7190 has no limit for polymers or other metals, so these are cautious figures.
      - formula: 150 °C
        own: DIN 7190 has no limit for polymers or other metals, so these are cautious figures.

outputs: [known, most, sure]
headline: [sure, most]

examples:
  - source: DIN 7190-1, case-hardened and structural steel
    given: {kind: steel}
    expect: {sure: 200, most: 350}
