format: 2
id: interference.pressure
version: 3
title: Joint pressure
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017

take:
  - {set: seat, inputs: [d]}
  - {set: seat_strength, inputs: [plastic]}
  - {rule: interference.joint, outputs: [kappa, x_hub, hub_e, hub_yield]}

inputs:
  interference:
    label: Effective interference
    symbol: U_eff
    unit: µm

steps:
  - name: zeta
    label: Plastic diameter ratio
    when: plastic and interference > 0
    symbol: ζ
    formula: sqrt(sqrt(3) * interference * hub_e / (2 * hub_yield * d))
  - name: yielded
    when: given(zeta) and zeta > 1
    call: interference.plastic_pressure
    pass: [x_hub, hub_yield]
    with:
      zeta: min(zeta, 1 / x_hub)
  - name: pressure
    label: Joint pressure
    symbol: p
    unit: MPa
    cases:
      - when: interference <= 0
        formula: 0 MPa
        note: no contact
      - when: given(yielded)
        formula: yielded.pressure
      - formula: interference / (d * kappa)

examples:
  - source: DIN 7190, elastic example
    given: {d: 50, kappa: 1.2403e-5, x_hub: 0.5, hub_e: 215000, interference: 70.2}
    expect: {pressure: 112.9}
    tolerance: 0.005
