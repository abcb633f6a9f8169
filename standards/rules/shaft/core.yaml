format: 2
id: shaft.core
version: 2
title: The shaft's core
internal: true
description: >-
  A static check of the round section that the joint leaves. Loads that alternate are checked
  at the notch too, by DIN 743. A shaft that is not named passes if S235JR would do, and fails if not
  even 34CrNiMo6+QT would.
source: {standard: The project's own additions; plain statics}

take:
  - {set: drive, inputs: [torque, k_a]}
  - {set: shaft, inputs: [shaft_material, shaft_yield, shaft_bore, bending_moment]}
  - cycling
  - rule: shaft.at_joint
    inputs: [notch, hole, rz, shaft_tensile, d_eff, k_max, axial_force, covered, sharper, may_reverse]
  - rule: joint.parts
    inputs: [d]
    outputs: [shaft_named, shaft_safety, shaft_strength, shaft_trust]

inputs:
  core:
    label: Core diameter
    symbol: d_c
    unit: mm
    over: 0

steps:
  - refuse: shaft_bore >= core
    message: the shaft's bore must be under its core diameter of {core}; got {shaft_bore}.
  - name: under_keyway
    when: shaft_bore > 0 and notch in ['keyway', 'two_keys']
    call: shaft.keyway_wall
    pass: [d, shaft_bore]
    with: {depth: "(d - core) / if(notch == 'two_keys', 2, 1)"}
  - name: drilled
    when: given(hole)
    call: shaft.net_section
    pass: [hole, shaft_bore]
    with: {d: core, as_solid: false}
  - name: modulus
    label: Torsional section modulus
    symbol: W_t
    unit: mm³
    cases:
      - when: given(drilled)
        formula: drilled.torsion_modulus
      - formula: pi * (core^4 - shaft_bore^4) / (16 * core)
  - name: core_shear
    label: Nominal torsion stress in the shaft's core
    when: given(torque)
    symbol: τ_c
    unit: MPa
    formula: greatest(k_a, k_max) * torque / modulus
  - name: moment
    label: Greatest bending moment
    when: given(bending_amplitude)
    symbol: M_max
    formula: first(bending_moment, 0 N·m) + bending_amplitude
  - name: bending
    label: Bending stress
    when: given(bending_moment) or given(moment)
    symbol: σ_b
    unit: MPa
    cases:
      - when: given(drilled)
        formula: first(moment, bending_moment) / drilled.bending_modulus
      - formula: 2 * first(moment, bending_moment) / modulus
  - name: tension
    label: Axial stress
    when: given(axial_force)
    symbol: σ_z
    unit: MPa
    cases:
      - when: given(drilled)
        formula: axial_force / drilled.area
      - formula: 4 * axial_force / (pi * (core^2 - shaft_bore^2))
  - name: normal
    label: Normal stress
    when: given(bending) or given(tension)
    symbol: σ
    formula: first(bending, 0 MPa) + first(tension, 0 MPa)
  - name: core_stress
    label: Equivalent stress in the core
    symbol: σ_c
    unit: MPa
    cases:
      - when: given(normal)
        formula: sqrt(normal^2 + 3 * first(core_shear, 0 MPa)^2)
      - when: given(core_shear)
        formula: sqrt(3) * core_shear
  - name: allowed
    label: Allowed stress of the shaft
    symbol: k_s
    formula: shaft_strength / shaft_safety
  - name: shaft_yield_needed
    label: Yield strength that the shaft needs
    when: given(core_stress)
    symbol: R_e,req
    formula: shaft_safety * core_stress
  - name: static_torque
    label: Torque that the shaft allows
    symbol: T_all,s
    unit: N·m
    cases:
      - when: given(normal)
        formula: modulus * sqrt(max(allowed^2 - normal^2, 0) / 3) / greatest(k_a, k_max)
      - formula: modulus * allowed / (sqrt(3) * greatest(k_a, k_max))
  - name: strongest
    label: The strongest usual steel
    when: not shaft_named and given(core_stress) and core_stress > allowed
    call: joint.part
    with:
      part: "'shaft'"
      size: d
      material: "'34CrNiMo6'"
    detail: true
  - name: core
    label: Strength of the shaft's core
    when: given(core_stress) and not given(strongest)
    check: core_stress <= allowed
    wrong: "The shaft's core is too weak: its stress is {value}, and {limit} is allowed."
    remedy: Take a thicker shaft or a stronger steel. A longer hub does not help.
  - name: core_of_any_steel
    label: The shaft's core, were it of 34CrNiMo6+QT
    when: given(strongest)
    check: core_stress <= strongest.strength / shaft_safety
    wrong: >-
      The shaft's core is too weak in any usual steel: its stress is {value}, and the strongest allows
      {limit}.
    remedy: Take a thicker shaft. A longer hub does not help.
  - name: shaft_unknown
    doubt: given(strongest) and shaft_yield_needed <= strongest.strength
    message: >-
      The shaft needs a yield strength of {shaft_yield_needed}, and its material is not known. Give
      shaft_material or shaft_yield.
  - name: core_estimated
    doubt: given(core_stress) and shaft_trust * allowed < core_stress <= allowed
    message: >-
      The shaft's core needs {shaft_yield_needed}, close to a strength of {shaft_strength} that is
      only an estimate. Give shaft_yield.
  - name: torque_factor_only
    warn: k_a > 1 and first(normal, 0) > 0
    message: The application factor multiplies the torque alone. Give the other loads with their shocks.
  - name: static_reserve
    label: Allowed over actual
    when: first(core_stress, 0) > 0
    symbol: r_c
    formula: allowed / core_stress
  - name: notched
    when: given(bending_moment) or given(bending_amplitude) or given(torque_amplitude) or may_reverse
    call: shaft.at_joint
    pass: [notch, hole, rz, torque, k_a, k_max, axial_force, bending_moment, cycling, shaft_bore,
        shaft_yield, shaft_tensile, shaft_safety, covered, sharper, may_reverse]
    with:
      d: if(notch in ['spline', 'involute', 'serration'], core, d)
      d_eff: greatest(d_eff, d)
      material: shaft_material
  - name: shaft_torque_allowed
    label: Torque that the shaft allows
    symbol: T_all,s
    formula: least(static_torque, notched.torque_allowed)
  - name: shaft_limit
    label: What limits the shaft
    when: given(notched.torque_allowed) and notched.torque_allowed < static_torque
    formula: "'notch'"
  - name: reserve
    label: Allowed over actual
    symbol: r_c
    formula: least(static_reserve, notched.reserve)
  - name: notch_safety
    label: Safety required
    when: given(notched.reserve) and notched.reserve == reserve
    symbol: S_req
    formula: notched.required

outputs:
  - core_shear
  - core_stress
  - shaft_yield_needed
  - shaft_torque_allowed
  - reserve
  - shaft_limit
  - notch_safety
  - notched.safety_static
  - notched.safety_fatigue
  - modulus
  - bending
  - tension

# A moment that is not said to be steady goes in as a rotating one, which is the worse.
leads_to:
  - rule: shaft.check
    label: Check the shaft by DIN 743
    when: given(notch) and covered and (given(torque) or given(normal))
    with:
      d: if(notch in ['spline', 'involute', 'serration'], core, d)
      notch: notch
      hole: hole
      shaft_bore: shaft_bore
      material: shaft_material
      d_eff: >-
        if(given(d_eff) or notch in ['spline', 'involute', 'serration'], greatest(d_eff, d), none)
      shaft_yield: shaft_yield
      shaft_tensile: shaft_tensile
      rz: rz
      torque_mean: k_a * max(first(torque, 0 N·m) - first(torque_amplitude, 0 N·m), 0 N·m)
      torque_amplitude: k_a * first(torque_amplitude, 0 N·m)
      torque_max: if(given(k_max), max(k_a, k_max) * torque, none)
      bending_mean: if(given(bending_amplitude), bending_moment, none)
      bending_amplitude: first(bending_amplitude, bending_moment)
      axial_mean: axial_force
      shaft_safety: if(shaft_safety > 1.2, shaft_safety, none)

terms:
  notch: the shaft's notch

examples:
  - source: 16 · 7000 N·m / (π · 44.97³ mm³), and 1.2 √3 times that
    given: {core: 44.97, d: 50, torque: 7000, shaft_named: false, shaft_strength: 215,
        shaft_safety: 1.2, shaft_trust: 1}
    expect: {core_shear: 392.0, shaft_yield_needed: 814.8}
    fails: [core_of_any_steel]
