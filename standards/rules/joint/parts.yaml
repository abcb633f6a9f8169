format: 2
id: joint.parts
version: 2
title: Materials
internal: true
description: >-
  A part that is not named sets no limit to the pressure, unless the method assumes a steel for it.
source:
  standard: DIN 6892, method C; the project's own additions

take:
  - {set: shaft, inputs: [shaft_material, shaft_yield, shaft_bore, shaft_safety]}
  - hub
  - {set: drive, inputs: [speed]}

inputs:
  d:
    label: Outer diameter of the shaft
    symbol: d
    unit: mm
  pressure_given:
    label: The allowable pressure is given
    type: boolean
    default: false
  assume_steel:
    label: An unnamed part counts as S235JR
    type: boolean
    default: false
  limit_pressure:
    label: The parts' strength limits the pressure
    type: boolean
    default: true
  weakest:
    label: Yield strength of the weakest part
    symbol: R_e
    unit: MPa
    optional: true

steps:
  - refuse: given(hub_outer) and hub_outer <= d
    message: it must be over the shaft's diameter of {d}.
  - name: shaft_named
    label: The shaft's strength is known
    formula: given(shaft_material) or given(shaft_yield)
  - name: shaft
    label: Shaft material
    call: joint.part
    with:
      part: "'shaft'"
      size: d
      wall: if(shaft_bore > 0, (d - shaft_bore) / 2, none)
      material: shaft_material
      own_yield: if(shaft_named, shaft_yield, weakest)
    detail: true
  - name: hub_wall
    label: Wall of the hub
    when: given(hub_outer)
    symbol: s_h
    formula: (hub_outer - d) / 2
  - name: hub_named
    label: The hub's strength is known
    formula: given(hub_material) or given(hub_yield)
  - name: any_hub
    label: Hub material
    when: hub_named or assume_steel or given(speed, hub_outer)
    call: joint.part
    with:
      part: "'hub'"
      size: first(hub_section, hub_outer, d)
      wall: if(given(hub_section), none, hub_wall)
      material: hub_material
      own_yield: hub_yield
    detail: true
  - name: hub
    label: Hub material
    when: hub_named or assume_steel
    formula: any_hub
  - name: turning
    when: given(speed, hub_outer)
    call: joint.fast_hub
    pass: [d, hub_outer, speed, hub_named, any_hub.strength, any_hub.brittle, any_hub.trust,
        any_hub.density, any_hub.nu]
  - name: usual
    when: not given(shaft_safety)
    call: joint.safety
    pass: [shaft.brittle]
    detail: true
  - default: shaft_safety
    formula: usual.safety
  - name: counted
    label: Shaft material
    when: shaft_named or assume_steel
    formula: shaft
  - name: p_most
    label: Pressure that the weaker part bears
    when: limit_pressure
    symbol: p_R
    formula: least(counted.p_most, hub.p_most)
  - name: p_sure
    label: Pressure that it surely bears
    when: limit_pressure and (shaft.trust < 1 or first(hub.trust, 1) < 1)
    formula: least(counted.p_sure, hub.p_sure)
  - name: shaft_not_steel
    doubt: shaft.foreign and not pressure_given
    message: >-
      The allowable pressures are for steel and iron, not for a shaft of {shaft.grade}. Give
      p_allowed in the joint's check.
  - name: hub_not_steel
    doubt: first(hub.foreign, false) and not pressure_given
    message: >-
      The allowable pressures are for steel and iron, not for a hub of {hub.grade}. Give p_allowed in
      the joint's check.
  # No source rates the hub's wall. The usual hub is 1.6 to 2 diameters across.
  - name: thin_hub
    doubt: given(hub_outer) and hub_outer < 1.25 * d
    message: >-
      A hub of {hub_outer} on {d} has a thin wall, and this method does not check it against
      bursting. Take a hub_outer of at least 1.25 times the shaft's diameter.
  - name: hub_section_unused
    warn: given(hub_section) and not given(any_hub)
    message: Hub ruling section (hub_section) has no effect, since the hub's material is not named.

outputs:
  - p_most
  - p_sure
  - shaft_named
  - shaft_safety
  - {shaft_strength: shaft.strength, shaft_trust: shaft.trust}
  - hub_wall

examples:
  - source: 0.9 · 215 MPa
    given: {d: 50, shaft_material: 42CrMo4, hub_material: S235JR}
    expect: {p_most: 193.5, shaft_strength: 650}
