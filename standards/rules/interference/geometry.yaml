format: 2
id: interference.geometry
version: 3
title: Geometry
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13

take: [seat]

steps:
  - refuse: hub_outer <= d
    message: the hub's outer diameter must be over the shaft's {d}; got {hub_outer}.
  - refuse: shaft_bore >= d
    message: the shaft's bore must be under its diameter of {d}; got {shaft_bore}.
  - name: x_shaft
    label: Shaft diameter ratio
    symbol: x_s
    formula: shaft_bore / d
    ref: Czarnigowski, “Połączenia wciskowe”, Lamé's pressure
  - name: x_hub
    label: Hub diameter ratio
    symbol: x_h
    formula: d / hub_outer
    ref: Czarnigowski, “Połączenia wciskowe”, Lamé's pressure
  - name: delta_shaft
    label: Shaft wall factor
    symbol: δ_s
    formula: (1 + x_shaft^2) / (1 - x_shaft^2)
    ref: Czarnigowski, “Połączenia wciskowe”, Lamé's pressure
  - name: delta_hub
    label: Hub wall factor
    symbol: δ_h
    formula: (1 + x_hub^2) / (1 - x_hub^2)
    ref: Czarnigowski, “Połączenia wciskowe”, Lamé's pressure
  - name: area
    label: Contact area
    symbol: A
    unit: mm²
    formula: pi * d * length
    ref: Czarnigowski, “Połączenia wciskowe”, load capacity

figures:
  - draw: hub_section
    with: {d: d, length: length, outer: hub_outer, bore: shaft_bore}

examples:
  - source: 1.25 / 0.75
    given: {d: 50, length: 70, hub_outer: 100}
    expect: {delta_hub: 1.66667, delta_shaft: 1}
  - given: {d: 50, length: 70, hub_outer: 40}
    refused: hub_outer
