format: 2
id: interference.heat
version: 3
title: The parts at their service temperature
internal: true
source: {standard: The project's own additions}

take:
  - {set: seat_job, inputs: [temperature]}
  - set: seat_materials
    inputs: [shaft_yield, shaft_tensile, shaft_e, hub_yield, hub_tensile, hub_e]
  - {set: joining, inputs: [hub_treatment, heating_limit]}
  - rule: interference.joint
    outputs: [shaft_kind, shaft_sort, shaft_heating_class, hub_kind, hub_sort, hub_heating_class]

steps:
  - name: hub
    label: Hub
    call: interference.warmth
    pass: [temperature]
    with:
      part: "'hub'"
      kind: hub_kind
      sort: hub_sort
      treatment: first(hub_treatment, hub_heating_class)
      own: heating_limit
      hot_figures: given(hub_e) and (given(hub_yield) or given(hub_tensile))
  - name: shaft
    label: Shaft
    call: interference.warmth
    pass: [temperature]
    with:
      part: "'shaft'"
      kind: shaft_kind
      sort: shaft_sort
      treatment: shaft_heating_class
      hot_figures: given(shaft_e) and (given(shaft_yield) or given(shaft_tensile))
  - name: service_heat
    label: The parts bear the service temperature
    when: temperature > 20 °C
    check: temperature <= min(hub.most, shaft.most)
    wrong: "The joint runs too hot for its materials: at {value}, where they bear {limit}."
    remedy: Cool the joint, or take materials that keep their strength when hot.

outputs:
  - {hub_limit: hub.most, shaft_limit: shaft.most}

examples:
  - source: DIN 7190-1
    given: {temperature: 220, shaft_kind: steel, hub_kind: steel, hub_treatment: case_hardened}
    expect: {hub_limit: 200, shaft_limit: 350}
    fails: [service_heat]
