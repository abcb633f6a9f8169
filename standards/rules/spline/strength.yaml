format: 2
id: spline.strength
version: 3
title: Strength of a toothed joint
internal: true
source: {standard: “Elementy do połączeń wał-piasta” §11.2.1; the project's own additions}

take:
  - {rule: spline.flanks, inputs: [teeth, height, mean_diameter]}
  - drive
  - {set: toothed_joint, inputs: [p_allowed, length, load_share]}
  - flank_duty
  - shaft
  - hub
  - {rule: shaft.core, inputs: [d, core, notch]}

inputs:
  flank_angle:
    label: Pressure angle
    symbol: α
    unit: °
    optional: true

steps:
  - name: load
    call: joint.torque
    pass: [torque, power, speed]
  - name: parts
    call: joint.parts
    pass: [d, shaft_material, shaft_yield, shaft_bore, shaft_safety, hub, speed]
    with: {pressure_given: given(p_allowed)}
  - name: flanks
    call: spline.flanks
    pass: [teeth, height, mean_diameter, toothed_joint, load.torque, k_a, parts.p_most]
  - name: teeth_hammer
    warn: >-
      2 * first(torque_amplitude, 0) > first(load.torque, 0) and duty != 'heavy' and not given(p_allowed)
    message: A reversing torque wears the flanks. Consider duty=heavy.
  - name: shaft
    call: joint.shaft
    pass: [d, core, notch, shaft, load.torque, k_a, flanks.pressure, parts]
    with:
      joint_torque: flanks.torque_allowed
      joint_limit: "'flanks'"
  - name: length_most
    label: Longest sensible length
    symbol: l_max
    formula: 2 * d
    own: Teeth of over twice the diameter bear unevenly, as the shaft twists along them.
  - name: long_spline
    warn: length > length_most
    message: >-
      Teeth of over twice the shaft's diameter bear unevenly, and carry less than is calculated
      here.
  - name: far_end
    when: given(flanks.pressure) and length > length_most
    call: joint.far_end
    pass: [d, length, flanks.pressure, flanks.p_allowed, parts.p_most]
  - name: tube_hoop
    label: Hoop stress that the teeth put on the tube
    when: given(load.torque) and shaft_bore > 0.7 * core
    symbol: σ_θ
    unit: MPa
    formula: >-
      2 * k_a * load.torque * tan(greatest(flank_angle, 30°)) / (pi * mean_diameter * length * (core -
      shaft_bore))
    own: >-
      Plain statics: the flanks wedge a thin tube inwards. Even straight ones bend its wall, so they count as
      30°.
  - name: thin_under_teeth
    doubt: >-
      given(tube_hoop) and shaft.shaft_yield_needed <= parts.shaft_strength <
      sqrt(shaft.shaft_yield_needed^2 + (parts.shaft_safety * tube_hoop)^2)
    own: The hoop stress is an estimate, so a core that fails only with it is a doubt.
    message: >-
      The teeth may crush a tube this thin, with a hoop stress of about {tube_hoop}. Take a smaller
      shaft_bore, a longer hub or a stronger shaft_material.

outputs:
  - load.torque
  - flanks.static_moment
  - flanks.pressure
  - flanks.p_allowed
  - flanks.p_allowed_high
  - flanks.torque_per_pressure
  - flanks.torque_allowed
  - flanks.length_required
  - length_most
  - shaft.core_shear
  - shaft.shaft_yield_needed
  - shaft.shaft_torque_allowed
  - shaft.torque_limit
  - shaft.governed_by
  - shaft.safety
  - shaft.safety_required
  - {p_material: parts.p_most}
  - parts.hub_wall
  - shaft.safety_static
  - shaft.safety_fatigue
  - shaft.shaft_reserve

examples:
  - source: Worked from “Elementy do połączeń wał-piasta” §11.2.1
    given: {teeth: 8, height: 2.2, mean_diameter: 45, length: 66, d: 48, core: 42, torque: 1000}
    expect: {pressure: 51.02, core_shear: 68.74}
    outcome: pass
