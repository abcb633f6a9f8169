id: interference.pressure
version: 1
internal: true
title: {en: Joint pressure, pl: Nacisk w połączeniu}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017"}
include: [{rule: interference.joint, only: [d, plastic], outputs: [kappa, x_hub, hub_e, hub_yield]}]
inputs:
  interference: {unit: µm, symbol: W_eff, label: {en: Effective interference, pl: Wcisk skuteczny}}
steps:
  - name: zeta
    when: plastic and interference > 0
    symbol: ζ
    formula: sqrt(sqrt(3) * interference * hub_e / (2 * hub_yield * d))
    label: {en: Plastic diameter ratio, pl: Względna średnica uplastycznienia}
  - {name: yielded, when: given(zeta) and zeta > 1, call: interference.plastic_pressure, forward: [all], with: {zeta: "min(zeta, 1 / x_hub)"}}
  - name: pressure
    unit: MPa
    symbol: p
    label: {en: Joint pressure, pl: Nacisk}
    cases:
      - {when: interference <= 0, formula: 0 MPa, note: {en: no contact, pl: brak styku}}
      - {when: given(yielded), formula: yielded.pressure}
      - formula: interference / (d * kappa)
examples:
  - {given: {d: 50, kappa: 1.2403e-5, x_hub: 0.5, hub_e: 215000, interference: 70.2}, expect: {pressure: 112.9}, tolerance: 0.005}
