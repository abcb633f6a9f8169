id: interference.remedies
version: 1
internal: true
title: {en: What would help, pl: Co by pomogło}
description:
  en: Raises one thing at a time in steps of 5 %, up to tenfold, and stops at the first value that an ISO fit suits.
  pl: Zwiększa po jednej wielkości co 5 %, najwyżej dziesięciokrotnie, do pierwszej wartości, dla której istnieje pasowanie ISO.
source: {standard: "Łoboda et al., Inżynieria Rolnicza 2(90)/2007"}
include: [{rule: interference.attempt}]
steps:
  - {name: materials, call: interference.materials, forward: [all], detail: true, quiet: true}
  - name: longer
    label: {en: A longer joint, pl: Dłuższe połączenie}
    search: {step: "range(1, 48, 1)"}
    steps:
      - {name: value, symbol: l, formula: "ceil(length * 1.05^step, 1 mm)", label: {en: Joint length, pl: Długość połączenia}}
      - {name: trial, call: interference.attempt, optional: true, forward: [all], with: {length: value}}
      - keep: given(trial.fit)
    give: [value, trial.fit]
    limit: 1
  - name: thicker
    label: {en: A thicker hub, pl: Grubsza piasta}
    search: {step: "range(1, 28, 1)"}
    steps:
      - {name: value, symbol: D, formula: "ceil(hub_outer * 1.05^step, 1 mm)", label: {en: Hub outer diameter, pl: Średnica zewnętrzna piasty}}
      - {name: trial, call: interference.attempt, optional: true, forward: [all], with: {hub_outer: value}}
      - keep: given(trial.fit)
    give: [value, trial.fit]
    limit: 1
  - name: stronger
    when: given(materials.hub_yield, materials.shaft_yield)
    label: {en: A stronger material, pl: Mocniejszy materiał}
    search: {step: "range(1, 48, 1)"}
    steps:
      - name: value
        symbol: R_e
        formula: ceil(min(materials.hub_yield, materials.shaft_yield) * 1.05^step, 5 MPa)
        label: {en: Yield strength, pl: Granica plastyczności}
      - keep: value <= 1700 MPa
      - name: trial
        call: interference.attempt
        optional: true
        forward: [all]
        with: {hub_yield: "max(value, materials.hub_yield)", shaft_yield: "max(value, materials.shaft_yield)"}
      - keep: given(trial.fit)
    give: [value, trial.fit]
    limit: 1
  - name: shrunk
    when: assembly == 'press'
    label: {en: Shrinking instead of pressing, pl: Skurcz zamiast wtłaczania}
    search: {way: "['shrink']"}
    steps:
      - {name: trial, call: interference.attempt, optional: true, forward: [all], with: {assembly: way}}
      - keep: given(trial.fit)
    give: [trial.fit]
  - {name: length_needed, formula: min(longer.value), symbol: l, label: {en: Length that would do, pl: Wystarczająca długość}}
  - {name: hub_outer_needed, formula: min(thicker.value), symbol: D, label: {en: Hub diameter that would do, pl: Wystarczająca średnica piasty}}
  - {name: yield_needed, when: given(stronger), formula: min(stronger.value), symbol: R_e, label: {en: Yield strength that would do, pl: Wystarczająca granica plastyczności}}
  - {name: shrinking_helps, formula: count(shrunk) > 0, label: {en: Shrinking would do, pl: Wystarczy montaż skurczowy}}
  - name: try_length
    warn: given(length_needed)
    message: {en: "A length of {length_needed} instead of {length} would allow {longer.fit}.", pl: "Długość {length_needed} zamiast {length} pozwoli zastosować {longer.fit}."}
  - name: try_hub_outer
    warn: given(hub_outer_needed)
    message: {en: "A hub diameter of {hub_outer_needed} instead of {hub_outer} would allow {thicker.fit}.", pl: "Średnica piasty {hub_outer_needed} zamiast {hub_outer} pozwoli zastosować {thicker.fit}."}
  - name: try_yield
    warn: given(yield_needed)
    message: {en: "A yield strength of at least {yield_needed} in both parts would allow {stronger.fit}.", pl: "Granica plastyczności obu części co najmniej {yield_needed} pozwoli zastosować {stronger.fit}."}
  - name: try_shrinking
    warn: shrinking_helps
    message: {en: "Shrinking instead of pressing would allow {shrunk.fit}.", pl: "Montaż skurczowy zamiast wtłaczania pozwoli zastosować {shrunk.fit}."}
  - name: no_remedy
    warn: not (given(length_needed) or given(hub_outer_needed) or given(yield_needed) or shrinking_helps)
    message:
      en: No single change of length, hub diameter, yield strength or assembly is enough. Enlarge the shaft, or take a key or a spline.
      pl: Sama zmiana długości, średnicy piasty, materiału ani montażu nie wystarczy. Zwiększ średnicę wału albo zastosuj wpust lub wielowypust.
outputs: [length_needed, hub_outer_needed, yield_needed, shrinking_helps]
examples:
  - {given: {d: 50, length: 30, hub_outer: 90, hub_yield: 370, torque: 800}, warns: [try_length, try_yield, try_shrinking]}
