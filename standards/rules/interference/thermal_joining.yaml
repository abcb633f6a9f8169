format: 2
id: interference.thermal_joining
version: 2
title: Heating or cooling for assembly
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017

take:
  - {set: seat, inputs: [d]}
  - {set: mounting, inputs: [assembly]}
  - {rule: interference.joint, outputs: [shaft_alpha, shaft_kind, hub_alpha, hub_heating_class]}
  - {rule: fit.zones, outputs: [interference_max]}
  - joining

steps:
  - default: joining_clearance
    formula: 0.001 * d
  - name: cold
    when: assembly == 'expansion' and not given(cooling_alpha)
    lookup: din7190.contraction
    by: {family: shaft_kind}
    optional: true
  - default: cooling_alpha
    when: assembly == 'expansion'
    cases:
      - when: given(cold)
        formula: min(cold.alpha, shaft_alpha)
      - formula: shaft_alpha
  - name: alpha
    label: Expansion that applies
    symbol: α
    cases:
      - when: assembly == 'shrink'
        formula: hub_alpha
      - formula: cooling_alpha
  - refuse: not given(alpha)
    input: assembly
    message: thermal joining needs hub_alpha or cooling_alpha.
  - name: delta_t
    label: Temperature difference for joining
    symbol: ΔT
    unit: K
    formula: max((interference_max + joining_clearance) / (d * alpha), 0 K)
  - name: joining_temperature
    label: Joining temperature
    symbol: T_j
    unit: °C
    cases:
      - when: assembly == 'shrink'
        formula: 20 °C + delta_t
        note: of the hub
      - formula: 20 °C - delta_t
        note: of the shaft
  - default: hub_treatment
    when: assembly == 'shrink' and given(hub_heating_class)
    formula: hub_heating_class
  - name: heat_limit
    when: assembly == 'shrink' and given(hub_treatment)
    lookup: din7190.heating_limits
    by: {treatment: hub_treatment}
  - name: too_hot
    warn: given(heat_limit) and joining_temperature > heat_limit.temperature
    message: >-
      The hub must reach {joining_temperature}, above its limit of {heat_limit.temperature}. Cool
      the shaft as well, or take a lighter fit.
  - name: limits_passed
    label: Heating limits that this passes
    when: assembly == 'shrink' and not given(heat_limit)
    search: {row: {table: din7190.heating_limits}}
    steps:
      - keep: joining_temperature > row.temperature
    give: [row.treatment, row.temperature]
  - name: heating_limit_unknown
    warn: assembly == 'shrink' and not given(heat_limit)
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
    when: assembly == 'expansion'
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
    warn: assembly == 'expansion' and not given(mildest)
    message: >-
      The shaft would need to be {delta_t} colder than the hub. Even liquid nitrogen is not enough:
      heat the hub as well.
  - name: contraction_assumed
    warn: assembly == 'expansion' and not given(cold) and cooling_alpha == shaft_alpha
    message: >-
      The shaft's contraction is taken at its room-temperature value, though it is less when cold.
      Give cooling_alpha.

outputs: [delta_t, joining_temperature, mildest.coolant]

examples:
  - given: {d: 50, assembly: shrink, hub_alpha: 11, shaft_kind: steel, interference_max: 59,
        hub_treatment: case_hardened}
    expect: {delta_t: 198.2}
    warns: [too_hot]
  - given: {d: 100, assembly: expansion, shaft_alpha: 11, shaft_kind: steel, interference_max: 59}
    expect: {delta_t: 187.1, coolant: liquid_nitrogen}
