format: 2
id: shaft.core
version: 2
title: The shaft's core
internal: true
description: >-
  A static check of the round section that the joint leaves. It does not cover fatigue at the notch.
  A shaft that is not named passes if S235JR would do, and fails if not even 34CrNiMo6+QT would.
source: {standard: The project's own additions; plain statics}

take:
  - {set: drive, inputs: [torque, k_a]}
  - {set: shaft, inputs: [shaft_bore, bending_moment]}
  - rule: joint.parts
    inputs: [d]
    outputs: [shaft_named, shaft_safety, shaft_strength, shaft_trust]

inputs:
  core:
    label: Core diameter
    symbol: d_c
    unit: mm
    over: 0
  axial_force:
    label: Axial force
    symbol: P
    unit: N
    optional: true

steps:
  - refuse: shaft_bore >= core
    message: the shaft's bore must be under its core diameter of {core}; got {shaft_bore}.
  - name: modulus
    label: Torsional section modulus
    symbol: W_t
    unit: mm³
    formula: pi * (core^4 - shaft_bore^4) / (16 * core)
  - name: core_shear
    label: Nominal torsion stress in the shaft's core
    when: given(torque)
    symbol: τ_c
    unit: MPa
    formula: k_a * torque / modulus
  - name: bending
    label: Bending stress
    when: given(bending_moment)
    symbol: σ_b
    unit: MPa
    formula: 2 * bending_moment / modulus
  - name: tension
    label: Axial stress
    when: given(axial_force)
    symbol: σ_z
    unit: MPa
    formula: 4 * axial_force / (pi * (core^2 - shaft_bore^2))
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
  - name: shaft_torque_allowed
    label: Torque that the shaft allows
    symbol: T_all,s
    unit: N·m
    cases:
      - when: given(normal)
        formula: modulus * sqrt(max(allowed^2 - normal^2, 0) / 3) / k_a
      - formula: modulus * allowed / (sqrt(3) * k_a)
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
  - name: core_of_any_steel
    label: The shaft's core, were it of 34CrNiMo6+QT
    when: given(strongest)
    check: core_stress <= strongest.strength / shaft_safety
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
  - name: reserve
    label: Allowed over actual
    when: first(core_stress, 0) > 0
    formula: allowed / core_stress

outputs: [core_shear, core_stress, shaft_yield_needed, shaft_torque_allowed, reserve]

examples:
  - source: 16 · 7000 N·m / (π · 44.97³ mm³), and 1.2 √3 times that
    given: {core: 44.97, d: 50, torque: 7000, shaft_named: false, shaft_strength: 215,
        shaft_safety: 1.2, shaft_trust: 1}
    expect: {core_shear: 392.0, shaft_yield_needed: 814.8}
    fails: [core_of_any_steel]
