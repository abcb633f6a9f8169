format: 2
id: joint.shaft
version: 3
title: The shaft under flanks
internal: true
source: {standard: The project's own additions; plain statics}

take:
  - rule: shaft.core
    inputs: [d, core, torque, k_a, shaft_bore, bending_moment, shaft_material, shaft_yield, notch, hole, rz,
        k_max, sharper, may_reverse]
  - cycling
  - {rule: joint.limit, inputs: [joint_torque, joint_limit, joint_reserve, joint_safety]}
  - {rule: joint.parts, outputs: [shaft_named, shaft_safety, shaft_strength, shaft_trust, p_sure]}

inputs:
  pressure:
    label: Surface pressure
    symbol: p
    unit: MPa
    optional: true

steps:
  - name: shaft
    call: shaft.core
    pass: [d, core, torque, k_a, shaft_bore, bending_moment, shaft_named, shaft_safety,
        shaft_strength, shaft_trust, shaft_material, shaft_yield, notch, hole, rz, k_max, sharper,
        may_reverse, cycling]
  - name: limit
    call: joint.limit
    pass: [joint_torque, joint_limit, joint_safety, shaft.shaft_torque_allowed, shaft.shaft_limit]
    with:
      shaft_safety: first(shaft.notch_safety, shaft_safety)
      core_reserve: shaft.reserve
      joint_reserve: first(joint_reserve, if(first(torque, 0) > 0, joint_torque / torque, none))
  - name: no_torque
    doubt: not given(torque)
    message: No torque is given, so nothing is checked. Give torque, or power and speed.
  - name: flanks_estimated
    doubt: given(pressure, p_sure) and pressure > p_sure and torque <= joint_torque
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
