format: 2
id: interference.thermal_joining
version: 3
title: Heating or cooling for assembly
internal: true
description: >-
  With assembly=both the shaft takes its coolant's temperature, and the hub is heated for the rest.
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017

take:
  - {set: seat, inputs: [d]}
  - {set: mounting, inputs: [assembly]}
  - rule: interference.joint
    outputs: [shaft_alpha, shaft_kind, hub_alpha, hub_heating_class, hub_kind, hub_sort]
  - {rule: fit.zones, outputs: [interference_max]}
  - joining

inputs:
  hub_kind:
    default: steel
  advise:
    label: Give advice
    type: boolean
    default: true

steps:
  - default: joining_clearance
    formula: 0.001 * d
  - name: heated
    label: The hub is heated
    formula: assembly in ['shrink', 'both']
  - name: cold
    when: assembly != 'shrink'
    call: interference.cooling
    pass: [shaft_kind, shaft_alpha, cooling_alpha, coolant]
  - name: strain
    label: Strain for joining
    symbol: ε
    formula: max((interference_max + joining_clearance) / d, 0)
  - name: delta_t
    label: Temperature difference for joining
    symbol: Δϑ
    unit: K
    cases:
      - when: assembly == 'shrink' and given(hub_alpha)
        formula: strain / hub_alpha
      - when: assembly == 'both' and given(hub_alpha, cold.alpha)
        formula: max((strain - cold.alpha * cold.drop) / hub_alpha, 0 K)
        note: of the hub, with the shaft cooled
      - when: not heated and given(cold.alpha)
        formula: strain / cold.alpha
  - name: joining_unknown
    doubt: not given(delta_t)
    message: >-
      The thermal expansion is not known, so joining is not checked. Give hub_alpha for heating, and
      cooling_alpha for cooling.
  - name: joining_temperature
    label: Joining temperature
    when: given(delta_t)
    symbol: ϑ_j
    unit: °C
    cases:
      - when: heated
        formula: 20 °C + delta_t
        note: of the hub
      - when: delta_t < 293 K
        formula: 20 °C - delta_t
        note: of the shaft
  - default: hub_treatment
    when: heated and given(hub_heating_class)
    formula: hub_heating_class
  - name: hot
    when: heated and given(delta_t)
    call: interference.heat_limit
    with: {kind: hub_kind, sort: hub_sort, treatment: hub_treatment, own: heating_limit}
    detail: true
  - name: joining_heat
    label: The hub bears the heat of joining
    when: given(hot)
    check: joining_temperature <= hot.most
    wrong: The hub would have to be heated to {value}, and it bears {limit}.
    remedy: Cool the shaft as well, take less interference, or press the joint together.
  - name: joining_cold
    label: The coolant is cold enough for joining
    when: not heated and given(delta_t)
    check: delta_t <= cold.drop
    wrong: The shaft would have to be cooled by {value}, and the coolant gives {limit}.
    remedy: Heat the hub as well, or take a colder coolant or less interference.
  - name: interference_joinable
    label: Greatest interference that can surely be joined
    when: given(delta_t)
    symbol: U_join
    unit: µm
    cases:
      - when: assembly == 'shrink'
        formula: d * hub_alpha * (hot.sure - 20 °C) - joining_clearance
      - when: heated
        formula: d * (hub_alpha * (hot.sure - 20 °C) + cold.sure_strain) - joining_clearance
      - formula: d * cold.sure_strain - joining_clearance
  - name: heat_in_doubt
    doubt: given(hot) and hot.sure < joining_temperature <= hot.most
    message: >-
      The hub must reach {joining_temperature}, and only {hot.sure} is sure to do it no harm. Give
      hub_treatment or heating_limit.
  - name: contraction_in_doubt
    doubt: >-
      given(cold, delta_t) and cold.assumed and interference_max > interference_joinable and
      if(heated, joining_temperature <= hot.sure, delta_t <= cold.drop)
    message: Joining needs nearly all of a contraction that is only assumed. Give cooling_alpha.
  - name: advice
    when: advise and given(delta_t)
    call: interference.joining_advice
    pass: [assembly, delta_t, joining_temperature]
    with: {limit: hot.known, drop: cold.drop}
    detail: true
  - name: coolant_used
    label: Coolant
    formula: if(assembly == 'both', coolant, advice.coolant)

outputs:
  - delta_t
  - joining_temperature
  - {coolant: coolant_used}
  - interference_joinable

examples:
  - source: 109 µm / (50 mm · 11e-6 / K)
    given: {d: 50, assembly: shrink, hub_alpha: 11, shaft_kind: steel, interference_max: 59,
        hub_treatment: case_hardened}
    expect: {delta_t: 198.2}
    warns: [too_hot]
  - source: 159 µm / (100 mm · 8.5e-6 / K)
    given: {d: 100, assembly: expansion, shaft_alpha: 11, shaft_kind: steel, interference_max: 59}
    expect: {delta_t: 187.1, coolant: liquid_nitrogen}
