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
    ref: DIN 7190-1, elastic-plastic hub
  - name: pressure
    label: Joint pressure
    symbol: p
    unit: MPa
    cases:
      - when: interference <= 0
        formula: 0 MPa
        note: no contact
      - when: given(zeta) and zeta > 1
        formula: hub_yield * (1 + 2 * ln(min(zeta, 1 / x_hub)) - (x_hub * min(zeta, 1 / x_hub))^2) / sqrt(3)
        ref: DIN 7190-1, elastic-plastic hub
      - formula: interference / (d * kappa)
        ref: Czarnigowski, “Połączenia wciskowe”, Lamé's pressure

examples:
  - source: DIN 7190, elastic example
    given: {d: 50, kappa: 1.2403e-5, x_hub: 0.5, hub_e: 215000, interference: 70.2}
    expect: {pressure: 112.9}
    tolerance: 0.005
  - source: DIN 7190, elastic-plastic example
    given: {d: 50, kappa: 1.2403e-5, x_hub: 0.5, hub_e: 215000, hub_yield: 400, plastic: true,
        interference: 143}
    expect: {zeta: 1.153, pressure: 220}
    tolerance: 0.005
