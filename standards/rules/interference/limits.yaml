id: interference.limits
version: 1
internal: true
title: {en: Allowed pressures, pl: Naciski dopuszczalne}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; Łoboda et al., Inżynieria Rolnicza 2(90)/2007; DIN 7190-1:2017"}
include:
  - {rule: interference.geometry, outputs: [x_shaft, x_hub, delta_shaft, delta_hub]}
  - {rule: interference.smoothing, only: [method]}
  - rule: interference.materials
    outputs: [shaft_e, shaft_nu, shaft_yield, shaft_tensile, shaft_is_brittle, hub_e, hub_nu, hub_yield, hub_tensile, hub_is_brittle]
inputs:
  hub_safety:
    {min: 1, up_to: 20, optional: true, group: safety, symbol: S_h,
     label: {en: Safety of the hub, pl: Współczynnik bezpieczeństwa piasty},
     help: {en: "By default 1.2 if ductile, 2 if brittle.", pl: "Domyślnie 1,2 dla materiału plastycznego i 2 dla kruchego."}}
  shaft_safety:
    {min: 1, up_to: 20, optional: true, group: safety, symbol: S_s,
     label: {en: Safety of the shaft, pl: Współczynnik bezpieczeństwa czopa},
     help: {en: "By default 1.2 if ductile, 2 if brittle.", pl: "Domyślnie 1,2 dla materiału plastycznego i 2 dla kruchego."}}
  shaft_compressive:
    {unit: MPa, min: 1, up_to: 10000, optional: true, group: materials, advanced: true, symbol: "R_c,s",
     label: {en: Shaft compressive strength, pl: Wytrzymałość czopa na ściskanie},
     help: {en: For a brittle shaft in the classic method; by default its tensile strength., pl: Dla kruchego czopa w metodzie classic; domyślnie wytrzymałość na rozciąganie.}}
  criterion:
    {type: text, choices: [von_mises, tresca], default: von_mises, group: safety, advanced: true,
     label: {en: Strength criterion, pl: Hipoteza wytężeniowa},
     help: {en: "For equivalent stresses, and for a ductile hub in the classic method.", pl: Dla naprężeń zastępczych oraz plastycznej piasty w metodzie classic.}}
  plastic:
    {type: boolean, default: false, group: safety, advanced: true,
     label: {en: Allow a partly plastic hub, pl: Dopuść częściowe uplastycznienie piasty},
     help: {en: "DIN 7190 only: a ductile hub on a solid shaft with the same E and ν.", pl: "Tylko DIN 7190: plastyczna piasta na pełnym czopie o tych samych E i ν."}}
steps:
  - refuse: plastic and (method != 'din7190' or hub_is_brittle or shaft_is_brittle or x_shaft > 0 or shaft_e != hub_e or shaft_nu != hub_nu)
    message:
      en: an elastic-plastic hub needs method=din7190, ductile parts, a solid shaft, and equal E and ν.
      pl: obliczenie sprężysto-plastyczne wymaga method=din7190, materiałów plastycznych, pełnego czopa oraz równych E i ν.
  - refuse: plastic and (1 - x_hub^2) * hub_yield / 2 >= shaft_yield
    message:
      en: the shaft would turn fully plastic before the hub yields, so the elastic-plastic method does not apply.
      pl: czop uplastyczniłby się całkowicie przed piastą, więc metoda sprężysto-plastyczna nie ma zastosowania.
  - name: hub_safety
    cases: [{when: hub_is_brittle, formula: 2}, {formula: 1.2}]
  - name: shaft_safety
    cases: [{when: shaft_is_brittle, formula: 2}, {formula: 1.2}]
  - name: hub_strength
    symbol: k_h
    label: {en: Allowed stress of the hub, pl: Naprężenie dopuszczalne piasty}
    cases:
      - {when: hub_is_brittle, formula: hub_tensile / hub_safety}
      - formula: hub_yield / hub_safety
  - name: shaft_strength
    symbol: k_s
    label: {en: Allowed stress of the shaft, pl: Naprężenie dopuszczalne czopa}
    cases:
      - {when: shaft_is_brittle and method == 'classic' and given(shaft_compressive), formula: shaft_compressive / shaft_safety}
      - {when: shaft_is_brittle, formula: shaft_tensile / shaft_safety}
      - formula: shaft_yield / shaft_safety
  - name: p_full_plastic
    when: plastic
    symbol: p_PA
    label: {en: Pressure at full plasticity, pl: Nacisk pełnego uplastycznienia}
    cases:
      - {when: x_hub < exp(-1), formula: 2 * hub_yield / sqrt(3)}
      - formula: -2 * hub_yield * ln(x_hub) / sqrt(3)
  - {name: share_allowed, when: plastic, symbol: q_max, formula: 0.3, label: {en: Allowed plastic share of the section, pl: Dopuszczalny udział strefy plastycznej}}
  - name: at_share
    when: plastic
    label: {en: Pressure at that share, pl: Nacisk przy tym udziale}
    call: interference.plastic_pressure
    forward: [all]
    with: {zeta: sqrt(1 + share_allowed * (1 - x_hub^2) / x_hub^2)}
  - name: p_allowed_hub
    symbol: "p_all,h"
    label: {en: "Allowed pressure, hub", pl: Nacisk dopuszczalny dla piasty}
    cases:
      - {when: plastic, formula: "min(p_full_plastic / hub_safety, at_share.pressure)"}
      - {when: method == 'din7190', formula: (1 - x_hub^2) * hub_strength / sqrt(3)}
      - {when: hub_is_brittle, formula: hub_strength / (delta_hub + hub_nu), note: {en: brittle, pl: materiał kruchy}}
      - {when: criterion == 'tresca', formula: hub_strength / (delta_hub + 1), note: {en: Tresca, pl: hipoteza Treski}}
      - {formula: hub_strength / sqrt(delta_hub^2 + delta_hub + 1), note: {en: von Mises, pl: hipoteza Hubera}}
  - name: p_allowed_shaft
    symbol: "p_all,s"
    label: {en: "Allowed pressure, shaft", pl: Nacisk dopuszczalny dla czopa}
    cases:
      - {when: method == 'din7190' and x_shaft == 0, formula: 2 * shaft_strength / sqrt(3), note: {en: solid, pl: czop pełny}}
      - {when: method == 'din7190', formula: (1 - x_shaft^2) * shaft_strength / sqrt(3), note: {en: hollow, pl: czop drążony}}
      - {when: x_shaft == 0, formula: shaft_strength, note: {en: solid, pl: czop pełny}}
      - {when: shaft_is_brittle, formula: shaft_strength / (delta_shaft + 1), note: {en: "hollow, brittle", pl: "czop drążony, kruchy"}}
      - {formula: 2 * shaft_strength / (sqrt(3) * (delta_shaft + 1)), note: {en: hollow, pl: czop drążony}}
outputs: [p_allowed_hub, p_allowed_shaft, p_full_plastic, share_allowed, hub_strength]
terms:
  von_mises: {en: von Mises, pl: Hubera–Misesa}
  tresca: {en: Tresca, pl: Treski}
examples:
  - given: {x_shaft: 0, x_hub: 0.5, delta_shaft: 1, delta_hub: 1.6667, method: din7190, shaft_e: 215000, shaft_nu: 0.3, hub_e: 215000, hub_nu: 0.3,
            shaft_yield: 200, hub_yield: 300, shaft_is_brittle: false, hub_is_brittle: false, hub_safety: 1.1, shaft_safety: 1.1}
    expect: {p_allowed_hub: 118.1, p_allowed_shaft: 209.9}
