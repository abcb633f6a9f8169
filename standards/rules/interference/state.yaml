id: interference.state
version: 1
internal: true
title: {en: Pressures and checks, pl: Naciski i warunki}
description:
  en: Every check of an interference joint is here, so that a design and a check cannot disagree.
  pl: Tu są wszystkie warunki połączenia wciskowego, więc dobór i sprawdzenie nie mogą się różnić.
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; Łoboda et al., Inżynieria Rolnicza 2(90)/2007; DIN 7190-1:2017"}
include:
  - rule: interference.joint
    only: [d, plastic, slip_safety]
    outputs: [kappa, x_hub, area, hub_e, hub_yield, interference_loss, friction, p_required, p_allowed_hub, p_allowed_shaft, share_allowed, service_change, p_allowed_service]
  - {rule: fit.zones, outputs: [interference_min, interference_max]}
inputs:
  torque_share:
    {min: 0, up_to: 1, optional: true, group: load, advanced: true, symbol: s,
     label: {en: Torque's share of the load, pl: Udział momentu w obciążeniu},
     help: {en: "From 0 to 1, or in %. Without it, each allowed load acts alone.", pl: Od 0 do 1 albo w %. Bez niego każde obciążenie dopuszczalne działa osobno.}}
steps:
  - {name: effective_min, symbol: "W_eff,min", formula: interference_min - interference_loss, label: {en: Least effective interference, pl: Minimalny wcisk skuteczny}}
  - {name: effective_max, symbol: "W_eff,max", formula: interference_max - interference_loss, label: {en: Greatest effective interference, pl: Maksymalny wcisk skuteczny}}
  - {name: loosest, call: interference.pressure, forward: [all], with: {interference: effective_min}, label: {en: Least pressure, pl: Nacisk minimalny}}
  - {name: tightest, call: interference.pressure, forward: [all], with: {interference: effective_max}, label: {en: Greatest pressure, pl: Nacisk maksymalny}}
  - {name: p_min, symbol: p_min, formula: loosest.pressure, label: {en: Least pressure, pl: Nacisk minimalny}}
  - {name: p_max, symbol: p_max, formula: tightest.pressure, label: {en: Greatest pressure, pl: Nacisk maksymalny}}
  - {name: interference, check: interference_loss < interference_min, label: {en: Interference remains after assembly, pl: Po montażu pozostaje wcisk}}
  - {name: slip, when: p_required > 0, check: p_required <= p_min, label: {en: The joint carries the load without slip, pl: Połączenie przenosi obciążenie bez poślizgu}}
  - {name: hub_strength, check: p_max <= p_allowed_hub, label: {en: Strength of the hub, pl: Wytrzymałość piasty}}
  - {name: shaft_strength, check: p_max <= p_allowed_shaft, label: {en: Strength of the shaft, pl: Wytrzymałość czopa}}
  - name: plastic_share
    when: given(tightest.zeta) and tightest.zeta > 1
    symbol: q
    formula: (tightest.zeta^2 - 1) * x_hub^2 / (1 - x_hub^2)
    label: {en: Plastic share of the hub's section, pl: Udział strefy plastycznej w przekroju piasty}
  - {name: plastic_zone, when: given(plastic_share), check: tightest.zeta <= 1 / x_hub, label: {en: The plastic zone stays inside the hub, pl: Strefa plastyczna mieści się w piaście}}
  - {name: plastic_area, when: given(plastic_share), check: plastic_share <= share_allowed, label: {en: Plastic share of the hub, pl: Udział strefy plastycznej}}
  - name: loosest_running
    when: given(service_change)
    call: interference.pressure
    forward: [all]
    with: {interference: effective_min + service_change}
    label: {en: Least pressure in service, pl: Nacisk minimalny w pracy}
  - name: tightest_running
    when: given(service_change)
    call: interference.pressure
    forward: [all]
    with: {interference: effective_max + service_change}
    label: {en: Greatest pressure in service, pl: Nacisk maksymalny w pracy}
  - {name: p_min_service, when: given(service_change), symbol: "p_min,op", formula: loosest_running.pressure, label: {en: Least pressure in service, pl: Nacisk minimalny w pracy}}
  - {name: p_max_service, when: given(service_change), symbol: "p_max,op", formula: tightest_running.pressure, label: {en: Greatest pressure in service, pl: Nacisk maksymalny w pracy}}
  - {name: interference_service, when: given(service_change) and service_change < 0, check: -service_change < effective_min, label: {en: Interference remains in service, pl: W pracy pozostaje wcisk}}
  - {name: slip_service, when: given(service_change) and p_required > 0, check: p_required <= p_min_service, label: {en: No slip in service, pl: Brak poślizgu w pracy}}
  - {name: hub_strength_service, when: given(service_change), check: p_max_service <= p_allowed_service, label: {en: Strength of the hub in service, pl: Wytrzymałość piasty w pracy}}
  - {name: shaft_strength_service, when: given(service_change), check: p_max_service <= p_allowed_shaft, label: {en: Strength of the shaft in service, pl: Wytrzymałość czopa w pracy}}
  - section: {en: What the joint carries, pl: Nośność połączenia}
  - name: slip_force
    unit: N
    symbol: F_slip
    label: {en: Axial force at slip, pl: Siła tarcia}
    cases:
      - {when: given(p_min_service) and p_min_service < p_min, formula: friction * p_min_service * area, note: {en: in service, pl: w pracy}}
      - formula: friction * p_min * area
  - {name: slip_torque, unit: N·m, symbol: M_slip, formula: slip_force * d / 2, label: {en: Torque at slip, pl: Moment tarcia}}
  - name: torque_allowed
    symbol: M_all
    label: {en: Allowed torque, pl: Moment dopuszczalny}
    cases:
      - {when: given(torque_share), formula: slip_torque * torque_share / (slip_safety * sqrt(torque_share^2 + (1 - torque_share)^2))}
      - {formula: slip_torque / slip_safety, note: {en: with no axial force, pl: bez siły wzdłużnej}}
  - name: axial_allowed
    symbol: P_all
    label: {en: Allowed axial force, pl: Dopuszczalna siła wzdłużna}
    cases:
      - {when: given(torque_share), formula: slip_force * (1 - torque_share) / (slip_safety * sqrt(torque_share^2 + (1 - torque_share)^2))}
      - {formula: slip_force / slip_safety, note: {en: with no torque, pl: bez momentu}}
outputs: [effective_min, p_min, p_max, p_min_service, p_max_service, tightest.zeta, plastic_share, slip_force, slip_torque, torque_allowed, axial_allowed]
examples:
  - given: {d: 50, kappa: 1.37755e-5, x_hub: 0.5556, area: 10995.574, hub_e: 210000, interference_loss: 7.68, friction: 0.08, p_required: 13.64,
            p_allowed_hub: 121.2, p_allowed_shaft: 308, interference_min: 18, interference_max: 59}
    expect: {p_min: 14.98, p_max: 74.51, slip_torque: 329.5}
    verdict: pass
