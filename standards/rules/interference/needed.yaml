id: interference.needed
version: 1
internal: true
title: {en: Interference for a pressure, pl: Wcisk potrzebny do uzyskania nacisku}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017"}
include: [{rule: interference.pressure, without: [interference]}]
inputs:
  pressure: {unit: MPa, symbol: p, label: {en: Joint pressure, pl: Nacisk}}
steps:
  - {name: elastic, unit: µm, symbol: W_el, formula: pressure * d * kappa, label: {en: Interference of an elastic joint, pl: Wcisk w stanie sprężystym}}
  - name: yielded
    when: plastic and pressure > 0
    unit: µm
    symbol: W_pl
    label: {en: Interference of a partly plastic joint, pl: Wcisk w stanie sprężysto-plastycznym}
    solve: trial.pressure == pressure
    # The upper bound lies beyond full plasticity, where the pressure stops rising.
    between: [0 µm, 2 * hub_yield * d / (hub_e * x_hub^2)]
    steps: [{name: trial, call: interference.pressure, forward: [all], with: {interference: yielded}}]
    optional: true
  - name: interference
    symbol: W_eff
    label: {en: Effective interference, pl: Wcisk skuteczny}
    cases:
      - {when: plastic and pressure > 0, formula: yielded}
      - formula: elastic
  - {name: state, when: given(yielded), call: interference.pressure, detail: true, forward: [all]}
outputs: [interference, state.zeta]
examples:
  - {given: {d: 50, kappa: 1.24031e-5, x_hub: 0.5, hub_e: 215000, hub_yield: 400, plastic: true, pressure: 220}, expect: {zeta: 1.153}}
