format: 2
id: interference.needed
version: 3
title: Interference for a pressure
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017

take:
  - {set: seat, inputs: [d]}
  - {set: seat_strength, inputs: [plastic]}
  - {rule: interference.joint, outputs: [kappa, x_hub, hub_e, hub_yield]}

inputs:
  pressure:
    label: Joint pressure
    symbol: p
    unit: MPa

steps:
  - name: elastic
    label: Interference of an elastic joint
    symbol: U_el
    unit: µm
    formula: pressure * d * kappa
    ref: Czarnigowski, “Połączenia wciskowe”, Lamé's pressure
  - name: yielded
    label: Interference of a partly plastic joint
    when: plastic and pressure > 0
    symbol: U_pl
    unit: µm
    solve: trial.pressure == pressure
    between: [0 µm, 2 * hub_yield * d / (hub_e * x_hub^2)]
    steps:
      - name: trial
        call: interference.pressure
        pass: [d, plastic, kappa, x_hub, hub_e, hub_yield]
        with: {interference: yielded}
    optional: true
    own: The pressure of a partly plastic hub is solved for the interference, up to full plasticity.
  - name: interference
    label: Effective interference
    symbol: U_eff
    cases:
      - when: plastic and pressure > 0
        formula: yielded
      - formula: elastic
  - name: state
    when: given(yielded)
    call: interference.pressure
    pass: [d, plastic, kappa, x_hub, hub_e, hub_yield, interference]
    detail: true

outputs: [interference, state.zeta]

examples:
  - source: DIN 7190, elastic-plastic example
    given: {d: 50, kappa: 1.24031e-5, x_hub: 0.5, hub_e: 215000, hub_yield: 400, plastic: true,
        pressure: 220}
    expect: {zeta: 1.153}
