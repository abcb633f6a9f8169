format: 2
id: interference.plastic_pressure
version: 2
title: Pressure of a partly plastic hub
internal: true
source: {standard: DIN 7190-1:2017}

take:
  - {rule: interference.geometry, outputs: [x_hub]}
  - {rule: interference.materials, outputs: [hub_yield]}

inputs:
  zeta:
    label: Plastic diameter ratio
    symbol: ζ

steps:
  - name: pressure
    label: Joint pressure
    symbol: p
    unit: MPa
    formula: hub_yield * (1 + 2 * ln(zeta) - (x_hub * zeta)^2) / sqrt(3)

examples:
  - source: DIN 7190, elastic-plastic example
    given: {x_hub: 0.5, hub_yield: 400, zeta: 1.153}
    expect: {pressure: 220}
    tolerance: 0.005
