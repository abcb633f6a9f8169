id: spline.feature
version: 1
internal: true
title: {en: Fit on one dimension, pl: Pasowanie jednego wymiaru}
source: {standard: ISO 14}
inputs:
  size: {unit: mm, label: {en: Nominal size, pl: Wymiar nominalny}}
  one: {type: text, optional: true, label: {en: First class, pl: Pierwsze pole}}
  other: {type: text, optional: true, label: {en: Second class, pl: Drugie pole}}
steps:
  - {name: both, when: given(other), call: fit.zones, detail: true, with: {size: size, fit: "'{one}/{other}'"}}
  - {name: alone, when: given(one) and not given(other), call: fit.zone, detail: true, with: {size: size, tolerance_class: one}}
  - {name: hole, when: given(other) or alone.feature == 'hole', formula: one, label: {en: Hole, pl: Otwór}}
  - {name: shaft, when: given(other) or alone.feature == 'shaft', formula: "first(other, one)", label: {en: Shaft, pl: Wałek}}
  - {name: on_hole, formula: "if(given(hole), '{size}{hole}', '{size}')", label: {en: On the hole, pl: Na otworze}}
  - {name: on_shaft, formula: "if(given(shaft), '{size}{shaft}', '{size}')", label: {en: On the shaft, pl: Na wałku}}
  - {name: on_joint, formula: "if(given(other), '{on_hole}/{shaft}', if(given(hole), on_hole, on_shaft))", label: {en: On the joint, pl: Na połączeniu}}
outputs: [size, hole, shaft, on_hole, on_shaft, on_joint]
headline: [on_joint]
examples:
  - {given: {size: 36, one: H7, other: f7}, expect: {on_joint: 36H7/f7, on_shaft: 36f7}}
