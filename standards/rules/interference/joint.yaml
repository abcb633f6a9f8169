format: 2
id: interference.joint
version: 3
title: The joint before a fit is chosen
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017

take:
  - seat_job

steps:
  - name: geometry
    call: interference.geometry
    pass: [seat]
  - name: materials
    call: interference.materials
    pass: [d, hub_outer, seat_materials, shaft_bore]
  - section: Compliance
  - name: kappa
    label: Compliance of the joint (Lamé)
    symbol: κ
    unit: 1/MPa
    formula: >-
      (geometry.delta_shaft - materials.shaft_nu) / materials.shaft_e + (geometry.delta_hub +
      materials.hub_nu) / materials.hub_e
  - name: loss
    call: interference.smoothing
    pass: [mounting, roughness]
  - name: grip
    call: interference.grip
    pass: [mounting, grip, materials.against_steel, materials.shaft_kind, materials.shaft_group,
        materials.hub_group]
  - name: load
    call: interference.load
    pass: [d, length, grip.friction, seat_loads, geometry.area]
  - name: limits
    call: interference.limits
    pass: [method, materials.shaft_e, materials.shaft_nu, materials.shaft_yield,
        materials.shaft_tensile, materials.hub_e, materials.hub_nu, materials.hub_yield,
        materials.hub_tensile, seat_strength, geometry.x_shaft, geometry.x_hub,
        geometry.delta_shaft, geometry.delta_hub, materials.shaft_is_brittle,
        materials.hub_is_brittle]
  - name: service
    when: given(speed) or given(temperature)
    call: interference.service
    pass: [d, hub_outer, shaft_bore, method, speed, materials.shaft_e, materials.shaft_nu,
        materials.shaft_alpha, materials.shaft_density, materials.hub_e, materials.hub_nu,
        materials.hub_alpha, materials.hub_density, criterion, plastic, temperature,
        geometry.delta_hub, materials.hub_is_brittle, load.omega, limits.p_allowed_hub,
        limits.hub_strength]
  - name: core
    call: shaft.core
    pass: [d, shaft_bore, load.torque, k_a, bending_moment, axial_force, limits.shaft_safety,
        materials.shaft_trust, shaft_material, shaft_yield, shaft_tensile, cycling]
    with:
      core: d
      notch: "'interference'"
      d_eff: shaft_section
      covered: >-
        materials.shaft_kind == 'steel' and not materials.shaft_is_brittle and -40 °C <=
        first(temperature, 20 °C) <= 150 °C
      shaft_named: given(shaft_material) or given(shaft_yield) or given(shaft_tensile)
      shaft_strength: first(materials.shaft_yield, materials.shaft_tensile)
  - name: tube_yield
    label: Sure yield strength of the tube
    when: shaft_bore > 0 and not materials.shaft_is_brittle
    symbol: R_e
    formula: materials.shaft_trust * materials.shaft_yield
  # A core that does not hold has failed its own check, or is in doubt.
  - name: tube
    when: given(tube_yield, core.shaft_yield_needed) and core.shaft_yield_needed <= materials.shaft_yield
    call: interference.tube
    pass: [k_a, geometry.x_shaft, geometry.delta_shaft, core.modulus, core.core_shear, core.bending,
        core.tension, tube_yield]
  - name: p_allowed_shaft
    label: Allowed pressure, shaft
    symbol: p_all,s
    cases:
      - when: given(tube)
        formula: min(limits.p_allowed_shaft, tube.p_tube)
      - formula: limits.p_allowed_shaft

outputs:
  - kappa
  - geometry.x_shaft
  - geometry.x_hub
  - geometry.delta_shaft
  - geometry.delta_hub
  - geometry.area
  - materials.shaft_nu
  - materials.shaft_alpha
  - materials.shaft_yield
  - materials.shaft_kind
  - materials.hub_e
  - materials.hub_nu
  - materials.hub_alpha
  - materials.hub_yield
  - materials.hub_heating_class
  - materials.against_steel
  - loss.interference_loss
  - grip.friction
  - load.torque
  - load.p_required
  - limits.p_allowed_hub
  - p_allowed_shaft
  - limits.p_full_plastic
  - limits.share_allowed
  - service.thermal_change
  - service.spin_loss
  - service.service_change
  - service.spin_stress
  - service.p_allowed_service
  - materials.shaft_e
  - materials.shaft_trust
  - materials.shaft_sort
  - materials.shaft_heating_class
  - materials.hub_kind
  - materials.hub_trust
  - materials.hub_sort
  - loss.least_loss
  - load.force
  - limits.hub_safety
  - limits.shaft_safety
  - core.core_shear
  - core.shaft_yield_needed
  - core.shaft_torque_allowed
  - {core_reserve: core.reserve}
  - core.shaft_limit
  - core.notch_safety
  - core.safety_static
  - core.safety_fatigue
  - tube_yield
  - core.modulus
  - core.bending
  - core.tension

examples:
  - source: Worked from the formulas of Czarnigowski's “Połączenia wciskowe”
    given: {d: 50, length: 70, hub_outer: 90, hub_yield: 370, torque: 200}
    expect: {p_required: 13.64, p_allowed_hub: 121.2}
