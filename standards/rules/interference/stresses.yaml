id: interference.stresses
version: 1
internal: true
title: {en: Stresses at the greatest pressure, pl: Naprężenia przy nacisku maksymalnym}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017"}
include:
  - {rule: interference.equivalent, only: [criterion, ends]}
  - {rule: interference.joint, outputs: [x_shaft, x_hub, delta_shaft, delta_hub, shaft_nu, hub_nu, shaft_yield, hub_yield, spin_stress]}
  - {rule: interference.state, outputs: [p_max, p_max_service, zeta, plastic_share]}
steps:
  - {name: radial_stress, symbol: σ_r, formula: -p_max, label: {en: Radial stress at the joint, pl: Naprężenie promieniowe na powierzchni styku}}
  - name: hub_hoop_stress
    symbol: "σ_θ,h"
    label: {en: Hoop stress at the hub's bore, pl: Naprężenie obwodowe w otworze piasty}
    cases:
      - {when: given(plastic_share), formula: 2 * hub_yield / sqrt(3) - p_max, note: {en: the bore has yielded, pl: otwór jest uplastyczniony}}
      - formula: p_max * delta_hub
  - name: hub_outer_hoop_stress
    symbol: "σ_θ,D"
    label: {en: Hoop stress at the hub's outside, pl: Naprężenie obwodowe na zewnątrz piasty}
    cases:
      - {when: given(plastic_share), formula: "2 * hub_yield * min(x_hub * zeta, 1)^2 / sqrt(3)"}
      - formula: p_max * (delta_hub - 1)
  - {name: shaft_hoop_stress, symbol: "σ_θ,s", formula: -p_max * delta_shaft, label: {en: Hoop stress at the shaft's surface, pl: Naprężenie obwodowe na powierzchni czopa}}
  - {name: shaft_bore_hoop_stress, when: x_shaft > 0, symbol: "σ_θ,i", formula: -p_max * (delta_shaft + 1), label: {en: Hoop stress at the shaft's bore, pl: Naprężenie obwodowe w otworze czopa}}
  - name: hub
    when: not given(plastic_share)
    label: {en: At the hub's bore, pl: W otworze piasty}
    call: interference.equivalent
    forward: [all]
    with: {radial: radial_stress, hoop: hub_hoop_stress, nu: hub_nu}
  - name: hub_stress
    symbol: "σ_eq,h"
    label: {en: Equivalent stress in the hub, pl: Naprężenie zastępcze w piaście}
    cases:
      - {when: given(plastic_share), formula: hub_yield, note: {en: the bore has yielded, pl: otwór jest uplastyczniony}}
      - formula: hub.stress
  - name: solid
    when: x_shaft == 0
    label: {en: In the shaft, pl: W czopie}
    call: interference.equivalent
    forward: [all]
    with: {radial: radial_stress, hoop: shaft_hoop_stress, nu: shaft_nu}
  - name: hollow
    when: x_shaft > 0
    label: {en: At the shaft's bore, pl: W otworze czopa}
    call: interference.equivalent
    forward: [all]
    with: {radial: 0 MPa, hoop: shaft_bore_hoop_stress, nu: shaft_nu}
  - {name: shaft_stress, symbol: "σ_eq,s", formula: "first(solid.stress, hollow.stress)", label: {en: Equivalent stress in the shaft, pl: Naprężenie zastępcze w czopie}}
  - {name: shaft_axial_stress, symbol: "σ_x,s", formula: "first(solid.axial, hollow.axial)", label: {en: Axial stress in the shaft, pl: Naprężenie osiowe w czopie}}
  - {name: hub_axial_stress, symbol: "σ_x,h", formula: hub.axial, label: {en: Axial stress in the hub, pl: Naprężenie osiowe w piaście}}
  - name: hub_hoop_stress_service
    when: given(p_max_service)
    symbol: "σ_θ,op"
    formula: p_max_service * delta_hub + spin_stress
    label: {en: Hoop stress at the hub's bore in service, pl: Naprężenie obwodowe w otworze piasty w pracy}
  - name: running
    when: given(p_max_service)
    label: {en: At the hub's bore in service, pl: W otworze piasty w pracy}
    call: interference.equivalent
    forward: [all]
    with: {radial: -p_max_service, hoop: hub_hoop_stress_service, nu: hub_nu}
  - {name: hub_stress_service, when: given(running), symbol: "σ_eq,op", formula: running.stress, label: {en: Equivalent stress in the hub in service, pl: Naprężenie zastępcze w piaście w pracy}}
  - name: shaft_yields
    warn: given(shaft_yield) and shaft_stress > shaft_yield
    message:
      en: "The shaft's equivalent stress of {shaft_stress} is above its yield strength of {shaft_yield}."
      pl: "Naprężenie zastępcze w czopie {shaft_stress} przekracza jego granicę plastyczności {shaft_yield}."
examples:
  - given: {x_shaft: 0.5, x_hub: 0.5, delta_shaft: 1.666667, delta_hub: 1.666667, shaft_nu: 0.3, hub_nu: 0.3, p_max: 90, criterion: tresca}
    expect: {hub_hoop_stress: 150.0, hub_outer_hoop_stress: 60.0, hub_stress: 240.0, shaft_bore_hoop_stress: -240.0}
