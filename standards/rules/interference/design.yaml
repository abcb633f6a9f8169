format: 2
id: interference.design
version: 2
title: Choose a fit for a load
family: Interference joints
description: >-
  From the loads to the window of interference, then every ISO fit inside it: the recommended fits
  first, then the cheapest to make. When none fits, it says what would help.
source:
  standard: >-
    Łoboda et al., Inżynieria Rolnicza 2(90)/2007; J. Czarnigowski, Podstawy Konstrukcji Maszyn,
    lecture 13; DIN 7190-1:2017
  read_from: DIN 7190 from secondary sources
valid: As interference.check; fits of grades 5 to 9, up to 3150 mm.
task:
  question: "I have a load: which fit?"
  answer: Every ISO fit that holds it, or what to change if none does.
find:
  words: [press fit, shrink fit, interference fit, force fit]

take:
  - seat
  - mounting
  - roughness
  - grip
  - seat_materials
  - seat_loads
  - seat_strength
  - {rule: interference.service, inputs: [temperature]}
  - {rule: interference.state, inputs: [torque_share]}
  - {rule: interference.equivalent, inputs: [ends]}
  - {rule: interference.pressing, inputs: [press_friction]}
  - joining
  - {rule: fit.family, inputs: [basis]}

steps:
  - name: joint
    call: interference.joint
    pass: [seat, mounting, roughness, grip, seat_materials, seat_loads, seat_strength, temperature]
  - refuse: joint.p_required == 0
    input: torque
    message: a design needs a load, such as torque, axial_force or bending_moment.
  - name: window
    call: interference.window
    pass: [d, plastic, joint.hub_e, joint.hub_yield, joint.kappa, joint.x_hub,
        joint.interference_loss, joint.p_required, joint.p_allowed_hub, joint.p_allowed_shaft,
        joint.service_change, joint.p_allowed_service]
  - name: family
    call: fit.family
    with: {size: d, basis: basis}
  - name: candidates
    label: Fits inside the window
    search: {it: family.fits}
    steps:
      # The window only saves work, so it is taken wide: the checks of interference.state decide.
      - keep: >-
          given(window.interference_required) and it.interference_min > window.interference_required
          - 0.1 µm and it.interference_max < window.interference_allowed + 0.1 µm
      - name: state
        call: interference.state
        pass: [d, plastic, slip_safety, joint.hub_e, joint.hub_yield, joint.friction, torque_share,
            joint.kappa, joint.x_hub, joint.area, joint.interference_loss, joint.p_required,
            joint.p_allowed_hub, joint.p_allowed_shaft, joint.share_allowed, joint.service_change,
            joint.p_allowed_service, it.interference_min, it.interference_max]
      - keep: state.passed
      - name: margin_min
        label: Margin against slip
        symbol: ΔW_min
        decimals: 1
        formula: it.interference_min - window.interference_required
      - name: margin_max
        label: Margin of strength
        symbol: ΔW_max
        decimals: 1
        formula: window.interference_allowed - it.interference_max
    give: [it.fit, it.duty, it.interference_min, it.interference_max, margin_min, margin_max,
        state.p_min, state.p_max, state.slip_torque, state.torque_allowed, state.axial_allowed]
  - name: any_fit
    label: There is a candidate
    formula: count(candidates) > 0
  - name: found
    label: An ISO fit lies inside the window
    check: any_fit
  - name: proposed
    label: First candidate
    when: count(candidates) > 0
    formula: best(candidates)
  - name: chosen
    label: Check of the first candidate
    when: given(proposed)
    call: interference.check
    pass: [seat, mounting, roughness, grip, seat_materials, seat_loads, seat_strength, temperature,
        torque_share, ends, press_friction, joining]
    with: {fit: proposed.fit}
    detail: true
  - name: remedies
    when: not given(proposed)
    call: interference.remedies
    pass: [seat, mounting, roughness, grip, seat_materials, seat_loads, seat_strength, temperature,
        basis]

outputs:
  - proposed.fit
  - window.interference_required
  - window.interference_allowed
  - window.zeta_required
  - joint.p_required
  - joint.p_allowed_hub
  - joint.p_allowed_shaft
  - joint.p_full_plastic
  - chosen.interference_min
  - chosen.interference_max
  - chosen.torque_allowed
  - chosen.axial_allowed
  - chosen.press_force_max
  - chosen.joining_temperature
  - remedies.length_needed
  - remedies.hub_outer_needed
  - remedies.yield_needed
  - remedies.shrinking_helps
  - candidates
headline: [fit, interference_required, interference_allowed, torque_allowed, press_force_max,
    joining_temperature, length_needed, hub_outer_needed, yield_needed]
check_with: {rule: interference.check, outputs: [fit]}

figures:
  - draw: fits_in_window
    when: given(window.interference_required)
    with:
      low: window.interference_required
      high: window.interference_allowed
      names: candidates.fit
      least: candidates.interference_min
      most: candidates.interference_max
      duties: candidates.duty

examples:
  - source: Worked from the lecture's formulas
    given: {d: 50, length: 70, hub_outer: 90, shaft_material: C45+QT, hub_material: C45+QT,
        shaft_rz: 3.2, hub_rz: 3.2, torque: 200}
    expect: {interference_required: 17.08, interference_allowed: 91.1, candidates.0.fit: H7/s7}
    verdict: pass
  - source: DIN 7190, elastic example
    given: {method: din7190, d: 50, length: 50, hub_outer: 100, shaft_e: 215000, hub_e: 215000,
        hub_yield: 300, shaft_yield: 200, hub_safety: 1.1, shaft_safety: 1.1, shaft_rz: 6,
        hub_rz: 6, pressure_required: 90}
    expect: {interference_required: 60.8}
    tolerance: 0.005
  - source: DIN 7190, elastic-plastic example
    given: {method: din7190, plastic: true, d: 50, length: 50, hub_outer: 100, shaft_e: 215000,
        hub_e: 215000, hub_yield: 400, shaft_yield: 400, hub_safety: 1.25, shaft_rz: 8, hub_rz: 8,
        pressure_required: 220}
    expect: {interference_required: 149.4, zeta_required: 1.153, p_full_plastic: 320.2}
    tolerance: 0.005
  - given: {d: 50, length: 30, hub_outer: 90, hub_yield: 370, torque: 1200}
    expect: {candidates: 0, fit: ~}
    verdict: fail
