format: 2
id: joint.shaft
version: 3
title: The shaft under flanks
internal: true
source: {standard: The project's own additions; plain statics}

take:
  - {rule: shaft.core, inputs: [d, core]}
  - {set: drive, inputs: [torque, k_a]}
  - {set: shaft, inputs: [shaft_material, shaft_yield, shaft_bore, bending_moment]}
  - joint_notch
  - cycling
  - {rule: joint.limit, inputs: [joint_torque, joint_limit, joint_reserve, joint_safety]}
  - {rule: joint.parts, outputs: [shaft_named, shaft_safety, shaft_strength, shaft_trust, p_sure]}

inputs:
  shaft_strength:
    label: Strength of the shaft
    symbol: R_s
  pressure:
    label: Surface pressure
    symbol: p
    unit: MPa
    optional: true

steps:
  - name: shaft
    call: shaft.core
    pass: [d, core, drive, shaft, joint_notch, shaft_named, shaft_strength, shaft_trust]
  - name: limit
    call: joint.limit
    pass: [joint_torque, joint_limit, joint_safety, shaft.shaft_torque_allowed, shaft.shaft_limit]
    with:
      shaft_safety: first(shaft.notch_safety, shaft_safety)
      core_reserve: shaft.reserve
      joint_reserve: first(joint_reserve, if(first(torque, 0) > 0, joint_torque / torque, none))
  - name: no_torque
    doubt: not given(torque)
    own: With no load there is nothing to pass.
    message: No torque is given, so nothing is checked. Give torque, or power and speed.
  - name: flanks_estimated
    doubt: given(pressure, p_sure) and pressure > p_sure and torque <= joint_torque
    own: A strength that is an estimate is trusted only in part.
    message: >-
      A pressure of {pressure} comes close to a part's strength that is only an estimate. Give
      hub_yield or shaft_yield.

outputs:
  - shaft.core_shear
  - shaft.shaft_yield_needed
  - shaft.shaft_torque_allowed
  - shaft.safety_static
  - shaft.safety_fatigue
  - limit.torque_limit
  - limit.governed_by
  - limit.safety
  - limit.safety_required
  - {shaft_reserve: shaft.reserve}

examples:
  - given: {core: 44.5, d: 50, shaft_named: true, shaft_strength: 305, shaft_safety: 1.2,
        shaft_trust: 1, joint_torque: 441, joint_limit: flanks}
    doubts: [no_torque]
