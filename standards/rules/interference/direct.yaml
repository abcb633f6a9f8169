format: 2
id: interference.direct
version: 3
title: Limits given directly
internal: true
description: >-
  Where no ISO fit lies in the window, the hole and the shaft share it equally. That is offered if
  each gets at least the tolerance of grade 6. Beside a settled part, the other gets what is left.
source: {standard: The project's own additions}

take:
  - seat_job
  - joining
  - {rule: fit.family, inputs: [basis]}
  - fit_limits

steps:
  - name: window
    call: interference.sure_window
    pass: [seat_job, joining]
    detail: true
  - name: finest
    call: fit.tolerance
    with:
      size: min(d, 3150 mm)
      grade: "'6'"
    detail: true
  - name: settled
    label: The settled part
    when: given(hole_limits) or given(shaft_limits)
    call: fit.drawn
    with:
      size: d
      limits: first(hole_limits, shaft_limits)
      feature: if(given(hole_limits), 'hole', 'shaft')
    detail: true
  - name: least
    label: Least interference to specify
    when: given(window.low)
    symbol: U_min
    formula: ceil(window.low, 1 µm)
  - name: tolerance
    label: Tolerance of each part
    when: given(least)
    symbol: T
    formula: >-
      floor(if(given(settled), window.high - least - settled.tolerance, (window.high - least) / 2), 1 µm)
  - name: most
    label: Greatest interference to specify
    when: given(least)
    symbol: U_max
    formula: least + tolerance + first(settled.tolerance, tolerance)
  - name: trial
    when: given(least) and tolerance >= finest.tolerance
    call: interference.check
    pass: [seat_job, joining]
    with: {interference_min: least, interference_max: most}
    quiet: true
    detail: true
  - name: offered
    label: The limits pass their check
    formula: given(trial) and trial.passed
  - name: direct_min
    label: Least interference to specify
    when: offered
    symbol: U_min
    formula: least
  - name: direct_max
    label: Greatest interference to specify
    when: offered
    symbol: U_max
    formula: most
  - name: near
    label: Deviation of the other part, nearer the nominal size
    when: offered
    formula: least + tolerance
  - name: give_limits
    warn: offered and not given(settled) and basis == 'hole'
    message: >-
      No standard fit suits, but limits given directly do: the hole from 0 to +{tolerance} and the shaft
      from +{near} to +{most}. That is interference_min {least} and interference_max {most}.
  - name: give_limits_shaft_basis
    warn: offered and not given(settled) and basis == 'shaft'
    message: >-
      No standard fit suits, but limits given directly do: the shaft from 0 to −{tolerance} and the hole
      from −{near} to −{most}. That is interference_min {least} and interference_max {most}.
  - name: other
    label: Limit sizes of the other part
    when: offered and given(settled)
    call: fit.sizes
    with:
      size: d
      upper: if(given(hole_limits), settled.lower + most, settled.lower - least)
      lower: if(given(hole_limits), settled.upper + least, settled.upper - most)
  - name: give_other_limits
    warn: given(other)
    message: >-
      No standard class suits, but limits given directly do: make the other part from {other.size_min} to
      {other.size_max}.

outputs: [direct_min, direct_max]

examples:
  - source: Czarnigowski's window of 17.08 to 91.1 µm, less 0.4 · 6.4 µm that may not be smoothed
    given: {d: 50, length: 70, hub_outer: 90, shaft_material: C45+QT, hub_material: C45+QT,
        shaft_rz: 3.2, hub_rz: 3.2, torque: 200}
    expect: {direct_min: 18, direct_max: 88}
    warns: [give_limits]
  - source: The same window; a hole of 40 µm leaves 30 µm to the shaft
    given: {d: 50, length: 70, hub_outer: 90, shaft_material: C45+QT, hub_material: C45+QT,
        shaft_rz: 3.2, hub_rz: 3.2, torque: 200, hole_limits: +0.04/0}
    expect: {direct_min: 18, direct_max: 88}
    warns: [give_other_limits]
  - source: The same window; a shaft of 60 µm leaves the hole less than grade 6
    given: {d: 50, length: 70, hub_outer: 90, shaft_material: C45+QT, hub_material: C45+QT,
        shaft_rz: 3.2, hub_rz: 3.2, torque: 200, shaft_limits: 0/-0.06}
    expect: {direct_min: ~}
