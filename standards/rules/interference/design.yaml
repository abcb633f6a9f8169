id: interference.design
version: 1
title: {en: Choose a fit for a load, pl: Dobór pasowania do obciążenia}
description:
  en: >-
    From the loads to the window of interference, then every ISO fit inside it: the recommended
    fits first, then the cheapest to make. When none fits, it says what would help.
  pl: >-
    Z obciążeń wyznacza przedział wcisku i wszystkie mieszczące się w nim pasowania ISO: najpierw
    zalecane, potem najtańsze w wykonaniu. Gdy żadne nie pasuje, podaje, co by pomogło.
source: {standard: "Łoboda et al., Inżynieria Rolnicza 2(90)/2007; J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017", read_from: "DIN 7190 from secondary sources"}
valid:
  en: As interference.check; fits of grades 5 to 9, up to 3150 mm.
  pl: Jak interference.check; pasowania w klasach od 5 do 9, do 3150 mm.
include:
  - {rule: interference.check, without: [fit, interference_min, interference_max]}
  - {rule: fit.family, only: [basis]}
steps:
  - {name: joint, call: interference.joint, forward: [all]}
  - refuse: joint.p_required == 0
    input: torque
    message:
      en: a design needs a load, such as torque, axial_force or bending_moment.
      pl: do doboru pasowania potrzebne jest obciążenie, np. torque, axial_force albo bending_moment.
  - {name: window, call: interference.window, forward: [all, joint]}
  - {name: family, call: fit.family, with: {size: d, basis: basis}}
  - name: candidates
    label: {en: Fits inside the window, pl: Pasowania mieszczące się w przedziale}
    search: {it: family.fits}
    steps:
      # The window only saves work, so it is taken wide: the checks of interference.state decide.
      - keep: >-
          given(window.interference_required) and it.interference_min > window.interference_required - 0.1 µm
          and it.interference_max < window.interference_allowed + 0.1 µm
      - {name: state, call: interference.state, forward: [all, joint, it]}
      - keep: state.passed
      - {name: margin_min, symbol: ΔW_min, decimals: 1, formula: it.interference_min - window.interference_required, label: {en: Margin against slip, pl: Zapas na poślizg}}
      - {name: margin_max, symbol: ΔW_max, decimals: 1, formula: window.interference_allowed - it.interference_max, label: {en: Margin of strength, pl: Zapas wytrzymałości}}
    give: [it.fit, it.duty, it.interference_min, it.interference_max, margin_min, margin_max, state.p_min, state.p_max, state.slip_torque, state.torque_allowed, state.axial_allowed]
  - {name: any_fit, formula: count(candidates) > 0, label: {en: There is a candidate, pl: Istnieje kandydat}}
  - {name: found, check: any_fit, label: {en: An ISO fit lies inside the window, pl: Istnieje pasowanie ISO w tym przedziale}}
  - {name: proposed, when: count(candidates) > 0, formula: best(candidates), label: {en: First candidate, pl: Pierwszy kandydat}}
  - {name: chosen, when: given(proposed), call: interference.check, detail: true, forward: [all], with: {fit: proposed.fit}, label: {en: Check of the first candidate, pl: Sprawdzenie pierwszego kandydata}}
  - {name: remedies, when: not given(proposed), call: interference.remedies, forward: [all]}
outputs:
  - proposed.fit
  - window.interference_required
  - window.interference_allowed
  - window.zeta_required
  - joint.p_required
  - joint.p_allowed_hub
  - joint.p_allowed_shaft
  - joint.p_full_plastic
  - chosen.interference_min
  - chosen.interference_max
  - chosen.torque_allowed
  - chosen.axial_allowed
  - chosen.press_force_max
  - chosen.joining_temperature
  - remedies.length_needed
  - remedies.hub_outer_needed
  - remedies.yield_needed
  - remedies.shrinking_helps
  - candidates
headline: [fit, interference_required, interference_allowed, torque_allowed, press_force_max, joining_temperature, length_needed, hub_outer_needed, yield_needed]
check_with: {rule: interference.check, outputs: [fit]}
examples:
  - source: Worked from the lecture's formulas
    given: {d: 50, length: 70, hub_outer: 90, shaft_material: C45+QT, hub_material: C45+QT, shaft_rz: 3.2, hub_rz: 3.2, torque: 200}
    expect: {interference_required: 17.08, interference_allowed: 91.1, candidates.0.fit: H7/s7}
    verdict: pass
  - source: DIN 7190, elastic example
    given: {method: din7190, d: 50, length: 50, hub_outer: 100, shaft_e: 215000, hub_e: 215000, hub_yield: 300, shaft_yield: 200, hub_safety: 1.1,
            shaft_safety: 1.1, shaft_rz: 6, hub_rz: 6, pressure_required: 90}
    expect: {interference_required: 60.8}
    tolerance: 0.005
  - source: DIN 7190, elastic-plastic example
    given: {method: din7190, plastic: true, d: 50, length: 50, hub_outer: 100, shaft_e: 215000, hub_e: 215000, hub_yield: 400, shaft_yield: 400,
            hub_safety: 1.25, shaft_rz: 8, hub_rz: 8, pressure_required: 220}
    expect: {interference_required: 149.4, zeta_required: 1.153, p_full_plastic: 320.2}
    tolerance: 0.005
  - {given: {d: 50, length: 30, hub_outer: 90, hub_yield: 370, torque: 1200}, expect: {candidates: 0, fit: ~}, verdict: fail}
