id: interference.plastic_pressure
version: 1
internal: true
title: {en: Pressure of a partly plastic hub, pl: Nacisk przy częściowo uplastycznionej piaście}
source: {standard: "DIN 7190-1:2017"}
include:
  - {rule: interference.geometry, outputs: [x_hub]}
  - {rule: interference.materials, outputs: [hub_yield]}
inputs:
  zeta: {symbol: ζ, label: {en: Plastic diameter ratio, pl: Względna średnica uplastycznienia}}
steps:
  - name: pressure
    unit: MPa
    symbol: p
    formula: hub_yield * (1 + 2 * ln(zeta) - (x_hub * zeta)^2) / sqrt(3)
    label: {en: Joint pressure, pl: Nacisk}
examples:
  - {given: {x_hub: 0.5, hub_yield: 400, zeta: 1.153}, expect: {pressure: 220}, tolerance: 0.005}
