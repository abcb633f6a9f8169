format: 2
id: interference.attempt
version: 2
title: The cheapest fit of a changed joint
internal: true
source:
  standard: Łoboda et al., Inżynieria Rolnicza 2(90)/2007

take:
  - seat
  - mounting
  - roughness
  - grip
  - seat_materials
  - seat_loads
  - seat_strength
  - {rule: interference.service, inputs: [temperature]}
  - {rule: fit.family, inputs: [basis]}

steps:
  - name: joint
    call: interference.joint
    pass: [seat, mounting, roughness, grip, seat_materials, seat_loads, seat_strength, temperature]
  - name: window
    call: interference.window
    pass: [d, plastic, joint.hub_e, joint.hub_yield, joint.kappa, joint.x_hub,
        joint.interference_loss, joint.p_required, joint.p_allowed_hub, joint.p_allowed_shaft,
        joint.service_change, joint.p_allowed_service]
  - name: family
    call: fit.family
    with: {size: d, basis: basis}
  - name: inside
    label: First fit inside the window
    when: >-
      given(window.interference_required) and window.interference_required <
      window.interference_allowed
    search: {it: family.fits}
    steps:
      - keep: >-
          window.interference_required <= it.interference_min and it.interference_max <=
          window.interference_allowed
    give: [it.fit]
    limit: 1
  - name: found
    label: Fit
    formula: best(inside)

outputs: [found.fit]

examples:
  - given: {d: 50, length: 70, hub_outer: 90, hub_yield: 370, torque: 20000}
    expect: {fit: ~}
