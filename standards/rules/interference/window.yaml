format: 2
id: interference.window
version: 3
title: Window of interference
internal: true
source:
  standard: >-
    Łoboda et al., Inżynieria Rolnicza 2(90)/2007; J. Czarnigowski, Podstawy Konstrukcji Maszyn,
    lecture 13

take:
  - {set: seat, inputs: [d]}
  - {set: seat_strength, inputs: [plastic]}
  - rule: interference.joint
    outputs: [kappa, x_hub, hub_e, hub_yield, interference_loss, p_required, p_allowed_hub,
        p_allowed_shaft, service_change, p_allowed_service, spin_loss]

steps:
  - name: least
    label: For the required pressure
    call: interference.needed
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with: {pressure: p_required}
  - name: p_allowed
    label: Allowed pressure
    symbol: p_all
    formula: min(p_allowed_hub, p_allowed_shaft)
  - name: most
    label: For the allowed pressure
    call: interference.needed
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with: {pressure: p_allowed}
  - name: most_running
    label: For the allowed pressure in service
    when: given(service_change)
    call: interference.needed
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
    with:
      pressure: min(p_allowed_service, p_allowed_shaft)
  - name: thermal_change
    label: Interference gained with temperature
    when: given(service_change)
    symbol: ΔU_ϑ
    formula: service_change + first(spin_loss, 0 µm)
    own: It follows from the definition of these quantities.
  - name: interference_required
    label: Required interference
    when: given(least.interference)
    symbol: U_req
    cases:
      - when: given(service_change)
        formula: >-
          least.interference + interference_loss - min(thermal_change, 0 µm) + max(first(spin_loss,
          0 µm), 0 µm)
        note: in the loosest state
        own: The joint must hold in service as it does at rest.
      - formula: least.interference + interference_loss
    ref: Łoboda et al., window of interference
  - name: interference_allowed
    label: Allowed interference
    symbol: U_all
    cases:
      - when: given(service_change)
        formula: >-
          min(most.interference, most_running.interference + first(spin_loss, 0 µm)) -
          max(thermal_change, 0 µm) + interference_loss
        note: in the tightest state
        own: The joint must hold in service as it does at rest.
      - formula: most.interference + interference_loss
    ref: Łoboda et al., window of interference

outputs:
  - interference_required
  - interference_allowed
  - {zeta_required: least.zeta}

examples:
  - source: 40 and 120 MPa at 0.625 µm each, and 5 µm
    given: {d: 50, kappa: 1.25e-5, x_hub: 0.5, hub_e: 215000, interference_loss: 5, p_required: 40,
        p_allowed_hub: 120, p_allowed_shaft: 200}
    expect: {interference_required: 30.0, interference_allowed: 80.0}
