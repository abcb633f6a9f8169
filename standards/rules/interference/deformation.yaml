format: 2
id: interference.deformation
version: 2
title: Change of the free diameters
internal: true
description: >-
  The outside of a partly plastic hub is still elastic, and grows as that of an elastic hub would at
  the same interference.
source:
  standard: Lamé's thick-walled cylinder, in plane stress

take:
  - {set: seat, inputs: [d, hub_outer, shaft_bore]}
  - {rule: interference.joint, outputs: [kappa, x_shaft, delta_hub, shaft_e, hub_e]}
  - {rule: interference.state, outputs: [effective_min, effective_max]}

steps:
  - name: outside
    label: Growth of the hub's outside per unit of interference
    symbol: g_h
    formula: hub_outer * (delta_hub - 1) / (hub_e * d * kappa)
  - name: hub_growth
    label: Growth of the hub's outside, tightest pair
    symbol: ΔD
    formula: outside * max(effective_max, 0 µm)
  - name: hub_growth_min
    label: Growth of the hub's outside, loosest pair
    symbol: ΔD_min
    formula: outside * max(effective_min, 0 µm)
  - name: inside
    label: Closure of the shaft's bore per unit of interference
    when: shaft_bore > 0
    symbol: g_s
    formula: 2 * shaft_bore / (shaft_e * (1 - x_shaft^2) * d * kappa)
  - name: bore_closure
    label: Closure of the shaft's bore, tightest pair
    when: shaft_bore > 0
    symbol: Δd_i
    formula: inside * max(effective_max, 0 µm)
  - name: bore_closure_min
    label: Closure of the shaft's bore, loosest pair
    when: shaft_bore > 0
    symbol: Δd_i,min
    formula: inside * max(effective_min, 0 µm)

outputs: [hub_growth, hub_growth_min, bore_closure, bore_closure_min]

examples:
  - source: At 50 and 100 MPa, p · 100 mm · (2/3) / E and 2 p · 25 mm / (0.75 E), with E = 200 GPa
    given: {d: 50, hub_outer: 100, shaft_bore: 25, kappa: 2.0e-5, x_shaft: 0.5, delta_hub: 1.666667,
        shaft_e: 200000, hub_e: 200000, effective_min: 50, effective_max: 100}
    expect: {hub_growth: 33.33, hub_growth_min: 16.67, bore_closure: 33.33, bore_closure_min: 16.67}
