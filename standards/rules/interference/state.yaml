format: 2
id: interference.state
version: 2
title: Pressures and checks
internal: true
description: >-
  Every check of an interference joint is here, so that a design and a check cannot disagree.
source:
  standard: >-
    J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; Łoboda et al., Inżynieria Rolnicza
    2(90)/2007; DIN 7190-1:2017

take:
  - {set: seat, inputs: [d]}
  - {set: seat_strength, inputs: [plastic]}
  - {set: seat_loads, inputs: [slip_safety]}
  - rule: interference.joint
    outputs: [kappa, x_hub, area, hub_e, hub_yield, interference_loss, friction, p_required,
        p_allowed_hub, p_allowed_shaft, share_allowed, service_change, p_allowed_service]
  - {rule: fit.zones, outputs: [interference_min, interference_max]}

inputs:
  torque_share:
    label: Torque's share of the load
    symbol: s
    optional: true
    min: 0
    up_to: 1
    group: load
    advanced: true
    help: From 0 to 1, or in %. Without it, each allowed load acts alone.

steps:
  - name: effective_min
    label: Least effective interference
    symbol: W_eff,min
    formula: interference_min - interference_loss
  - name: effective_max
    label: Greatest effective interference
    symbol: W_eff,max
    formula: interference_max - interference_loss
  - name: loosest
    label: Least pressure
    call: interference.pressure
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with: {interference: effective_min}
  - name: tightest
    label: Greatest pressure
    call: interference.pressure
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with: {interference: effective_max}
  - name: p_min
    label: Least pressure
    symbol: p_min
    formula: loosest.pressure
  - name: p_max
    label: Greatest pressure
    symbol: p_max
    formula: tightest.pressure
  - name: interference
    label: Interference remains after assembly
    check: interference_loss < interference_min
  - name: slip
    label: The joint carries the load without slip
    when: p_required > 0
    check: p_required <= p_min
  - name: hub_strength
    label: Strength of the hub
    check: p_max <= p_allowed_hub
  - name: shaft_strength
    label: Strength of the shaft
    check: p_max <= p_allowed_shaft
  - name: plastic_share
    label: Plastic share of the hub's section
    when: given(tightest.zeta) and tightest.zeta > 1
    symbol: q
    formula: (tightest.zeta^2 - 1) * x_hub^2 / (1 - x_hub^2)
  - name: plastic_zone
    label: The plastic zone stays inside the hub
    when: given(plastic_share)
    check: tightest.zeta <= 1 / x_hub
  - name: plastic_area
    label: Plastic share of the hub
    when: given(plastic_share)
    check: plastic_share <= share_allowed
  - name: loosest_running
    label: Least pressure in service
    when: given(service_change)
    call: interference.pressure
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with: {interference: effective_min + service_change}
  - name: tightest_running
    label: Greatest pressure in service
    when: given(service_change)
    call: interference.pressure
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with: {interference: effective_max + service_change}
  - name: p_min_service
    label: Least pressure in service
    when: given(service_change)
    symbol: p_min,op
    formula: loosest_running.pressure
  - name: p_max_service
    label: Greatest pressure in service
    when: given(service_change)
    symbol: p_max,op
    formula: tightest_running.pressure
  - name: interference_service
    label: Interference remains in service
    when: given(service_change) and service_change < 0
    check: -service_change < effective_min
  - name: slip_service
    label: No slip in service
    when: given(service_change) and p_required > 0
    check: p_required <= p_min_service
  - name: hub_strength_service
    label: Strength of the hub in service
    when: given(service_change)
    check: p_max_service <= p_allowed_service
  - name: shaft_strength_service
    label: Strength of the shaft in service
    when: given(service_change)
    check: p_max_service <= p_allowed_shaft
  - section: What the joint carries
  - name: slip_force
    label: Axial force at slip
    symbol: F_slip
    unit: N
    cases:
      - when: given(p_min_service) and p_min_service < p_min
        formula: friction * p_min_service * area
        note: in service
      - formula: friction * p_min * area
  - name: slip_torque
    label: Torque at slip
    symbol: M_slip
    unit: N·m
    formula: slip_force * d / 2
  - name: torque_allowed
    label: Allowed torque
    symbol: M_all
    cases:
      - when: given(torque_share)
        formula: >-
          slip_torque * torque_share / (slip_safety * sqrt(torque_share^2 + (1 - torque_share)^2))
      - formula: slip_torque / slip_safety
        note: with no axial force
  - name: axial_allowed
    label: Allowed axial force
    symbol: P_all
    cases:
      - when: given(torque_share)
        formula: >-
          slip_force * (1 - torque_share) / (slip_safety * sqrt(torque_share^2 + (1 -
          torque_share)^2))
      - formula: slip_force / slip_safety
        note: with no torque

outputs:
  - effective_min
  - p_min
  - p_max
  - p_min_service
  - p_max_service
  - tightest.zeta
  - plastic_share
  - slip_force
  - slip_torque
  - torque_allowed
  - axial_allowed

examples:
  - given: {d: 50, kappa: 1.37755e-5, x_hub: 0.5556, area: 10995.574, hub_e: 210000,
        interference_loss: 7.68, friction: 0.08, p_required: 13.64, p_allowed_hub: 121.2,
        p_allowed_shaft: 308, interference_min: 18, interference_max: 59}
    expect: {p_min: 14.98, p_max: 74.51, slip_torque: 329.5}
    verdict: pass
