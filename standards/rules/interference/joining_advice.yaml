format: 2
id: interference.joining_advice
version: 2
title: Advice on joining
internal: true
source: {standard: DIN 7190-1:2017}

take:
  - {set: mounting, inputs: [assembly]}

inputs:
  delta_t:
    label: Temperature difference for joining
    symbol: ΔT
    unit: K
  joining_temperature:
    label: Joining temperature
    symbol: T_j
    unit: °C
    optional: true
  limit:
    label: Highest temperature
    symbol: T_max
    unit: °C
    optional: true
  drop:
    label: Cooling that the coolant gives
    symbol: ΔT_s
    unit: K
    optional: true

steps:
  - name: too_hot
    warn: assembly == 'shrink' and given(limit) and joining_temperature > limit
    message: >-
      The hub must reach {joining_temperature}, above its limit of {limit}. Cool the shaft as well
      (assembly=both), or take a lighter fit.
  - name: limits_passed
    label: Heating limits that this passes
    when: assembly != 'expansion' and not given(limit)
    search: {row: {table: din7190.heating_limits}}
    steps:
      - keep: joining_temperature > row.temperature
    give: [row.treatment, row.temperature]
  - name: heating_limit_unknown
    warn: assembly != 'expansion' and not given(limit)
    message: >-
      The hub must reach {joining_temperature}. Its heating limit is not known: check it, or give
      hub_treatment.
  - name: may_be_too_hot
    warn: count(limits_passed) > 0
    message: >-
      {joining_temperature} is too hot for a hub that is {limits_passed.treatment}
      ({limits_passed.temperature}).
  - name: coolants
    label: Coolants that are enough
    when: assembly == 'expansion' and given(joining_temperature)
    search: {row: {table: din7190.coolants}}
    steps:
      - keep: row.reaches <= joining_temperature
    give: [row.coolant, row.reaches]
    rank:
      - most: row.reaches
        because: the mildest first
  - name: mildest
    label: Mildest coolant
    when: count(coolants) > 0
    formula: best(coolants)
  - name: coolant
    warn: given(mildest)
    message: >-
      The shaft must reach {joining_temperature}: {mildest.coolant} ({mildest.reaches}) is enough.
  - name: too_cold
    warn: assembly == 'expansion' and delta_t > drop
    message: >-
      The shaft would need to be {delta_t} colder than the hub, and the coolant gives {drop}. Heat
      the hub as well (assembly=both).

outputs: [mildest.coolant]

examples:
  - source: Dry ice sublimes at −78 °C
    given: {assembly: expansion, delta_t: 90, joining_temperature: -70, drop: 216}
    expect: {coolant: dry_ice}
