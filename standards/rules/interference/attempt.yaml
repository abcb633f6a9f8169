format: 2
id: interference.attempt
version: 3
title: The first ordinary fit of a changed joint
internal: true
source:
  standard: Łoboda et al., Inżynieria Rolnicza 2(90)/2007

take:
  - seat_job
  - fit_choice
  - joining
  - {rule: fit.choices, inputs: [hole_grade, shaft_grade]}

steps:
  - name: window
    call: interference.sure_window
    pass: [seat_job, joining]
  - name: family
    call: fit.choices
    pass: [fit_choice, hole_grade, shaft_grade]
    with: {size: d, gripping: true}
  - name: inside
    label: Ordinary fits inside the window
    when: given(window.low) and window.low < window.high
    search: {it: family.fits}
    steps:
      - keep: window.low <= it.interference_min and it.interference_max <= window.high
      - keep: it.tier <= 4 or given(hole_grade) or given(shaft_grade)
    give: [it.fit, it.interference_max]
    brief: true
    own: Rare letters and grades are costly to make, so they count only if asked for or if nothing else does.
  - name: lightest
    label: The lightest of them
    search:
      it: inside
    give: [it.fit]
    rank:
      - least: it.interference_max
        because: a part that is in doubt is spared most by the lightest fit
    limit: 1
  - name: passing
    label: The first or the lightest, if it passes
    when: count(inside) > 0
    search:
      fit: "[best(inside.fit), best(lightest.fit)]"
    steps:
      - name: trial
        call: interference.check
        pass: [seat_job, joining, fit, fit_limits, probability]
      - keep: trial.passed
    give: [fit]
    limit: 1
  - name: found
    label: Fit
    formula: best(passing)

outputs: [found.fit]

examples:
  - source: It needs 1364 MPa, and the hub bears 121
    given: {d: 50, length: 70, hub_outer: 90, hub_yield: 370, torque: 20000}
    expect: {fit: ~}
