format: 2
id: interference.attempt
version: 2
title: The first ordinary fit of a changed joint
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
  - joining

inputs:
  hole_grade:
    label: Grade of the hole
    type: integer
    optional: true
    min: 5
    up_to: 9
    group: fit
    help: By default any from 5 to 9.
  shaft_grade:
    label: Grade of the shaft
    type: integer
    optional: true
    min: 5
    up_to: 9
    group: fit
    help: By default any from 5 to 9.

steps:
  - name: window
    call: interference.sure_window
    pass: [seat, mounting, roughness, grip, seat_materials, seat_loads, seat_strength, temperature,
        joining]
  - name: family
    call: fit.family
    with: {size: d, basis: basis}
  - name: inside
    label: First fit inside the window
    when: given(window.low) and window.low < window.high
    search: {it: family.fits}
    steps:
      - keep: window.low <= it.interference_min and it.interference_max <= window.high
      - keep: >-
          it.hole_grade == first(hole_grade, it.hole_grade) and it.shaft_grade == first(shaft_grade,
          it.shaft_grade)
      - keep: it.tier <= 4 or given(hole_grade) or given(shaft_grade)
    give: [it.fit]
    limit: 1
  - name: first_fit
    label: Fit
    formula: best(inside)
  - name: trial
    when: given(first_fit)
    call: interference.check
    pass: [seat, mounting, roughness, grip, seat_materials, seat_loads, seat_strength, temperature,
        joining, first_fit.fit]
    quiet: true
  - name: found
    label: Fit
    when: given(trial) and trial.passed
    formula: first_fit

outputs: [found.fit]

examples:
  - given: {d: 50, length: 70, hub_outer: 90, hub_yield: 370, torque: 20000}
    expect: {fit: ~}
