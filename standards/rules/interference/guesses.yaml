format: 2
id: interference.guesses
version: 3
title: Strength at the other end of each guess
internal: true
description: >-
  The pressures take the loss of interference at its greatest, which is safe against slip. Here the
  parts are tried with the least loss, and with the trusted share of an estimated strength.
source: {standard: The project's own additions}

take:
  - {set: seat, inputs: [d]}
  - {set: seat_strength, inputs: [plastic]}
  - rule: interference.joint
    outputs: [kappa, x_hub, delta_hub, hub_e, hub_yield, hub_sort, hub_trust, shaft_trust,
        interference_loss, least_loss, p_allowed_hub, p_allowed_shaft, p_allowed_service,
        spin_stress]
  - {rule: interference.state, outputs: [effective_max, p_max, p_standing, p_running]}

steps:
  - name: smooth
    label: Greatest pressure with the least loss
    when: least_loss < interference_loss
    call: interference.pressure
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with: {interference: effective_max + interference_loss - least_loss}
    detail: true
  - name: rise
    label: Pressure that the least loss adds
    symbol: Δp
    formula: first(smooth.pressure, p_max) - p_max
    detail: true
  - name: hub_margin
    label: Pressure that the hub has to spare
    symbol: Δp_h
    cases:
      - when: given(p_running)
        formula: min(p_allowed_hub - p_standing, p_allowed_service - p_running)
      - formula: p_allowed_hub - p_standing
    detail: true
  - name: shaft_margin
    label: Pressure that the shaft has to spare
    symbol: Δp_s
    formula: p_allowed_shaft - greatest(p_standing, p_running)
    detail: true
  - name: roughness
    doubt: 0 <= min(hub_margin, shaft_margin) < rise
    message: >-
      The parts hold only if the roughness takes {interference_loss} of the interference, and it may
      take as little as {least_loss}. Give shaft_rz, hub_rz and smoothing.
    own: The greatest loss of interference is safe against slip, so strength is also tried with the least.
  - name: hub_estimated
    doubt: hub_trust < 1 and 0 <= hub_margin < rise + (1 - hub_trust) * p_allowed_hub
    message: >-
      The hub's stress comes close to a strength that is only an estimate. Give hub_yield, or
      hub_tensile if it is brittle.
    own: A strength that is an estimate is trusted only in part.
  - name: shaft_estimated
    doubt: shaft_trust < 1 and 0 <= shaft_margin < rise + (1 - shaft_trust) * p_allowed_shaft
    message: >-
      The shaft's stress comes close to a strength that is only an estimate. Give shaft_yield, or
      shaft_tensile if it is brittle.
    own: A strength that is an estimate is trusted only in part.
  - name: ring_hoop
    label: Greatest hoop stress of a hardened ring
    when: hub_sort == 'bearing_steel'
    symbol: σ_θ,max
    cases:
      - when: given(p_running)
        formula: max((p_standing + rise) * delta_hub, (p_running + rise) * delta_hub + spin_stress)
      - formula: (p_standing + rise) * delta_hub
    ref: Lamé's thick-walled cylinder, in plane stress
  - name: hardened_ring
    doubt: first(ring_hoop, 0) > 120 MPa
    message: >-
      A through-hardened ring may crack at a hoop stress of {ring_hoop}; the usual limit is 120 MPa.
      Take a lighter fit, or give the maker's limit as hub_tensile instead of hub_material.
    ref: Bearing catalogues, through-hardened rings (recalled)

outputs: [hub_margin, shaft_margin]

examples:
  - source: 5 µm more over 50 mm · 1.25e-5 / MPa adds 8 MPa, and the hub has 4 to spare
    given: {d: 50, kappa: 1.25e-5, x_hub: 0.5, delta_hub: 1.667, hub_e: 210000, hub_trust: 1,
        shaft_trust: 1, interference_loss: 5, least_loss: 0, p_allowed_hub: 84,
        p_allowed_shaft: 200, effective_max: 50, p_max: 80, p_standing: 80}
    expect: {hub_margin: 4.0, shaft_margin: 120.0}
    doubts: [roughness]
