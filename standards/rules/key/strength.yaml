id: key.strength
version: 1
internal: true
title: {en: Strength of the key, pl: Wytrzymałość wpustu}
source: {standard: "The handbook's chapter 11.1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”; DIN 6892, method C"}
include:
  - {rule: key.section, only: [d, form], outputs: [b, h, t1]}
  - {rule: key.allowable, only: [method], outputs: [p_allowed]}
inputs:
  t1: {optional: true}
  length:
    {unit: mm, over: 0, up_to: 5000, group: geometry, symbol: l, suspect: [{below: 1, meant: m}],
     label: {en: Key length, pl: Długość wpustu},
     help: {en: "Over all, with the round ends.", pl: "Całkowita, z zaokrągleniami."}}
  keys:
    {type: integer, choices: [1, 2], default: 1, group: geometry, symbol: n,
     label: {en: Number of keys, pl: Liczba wpustów},
     help: {en: Two keys do not share the load evenly., pl: Dwa wpusty nie dzielą obciążenia po równo.}}
  torque:
    {unit: N·m, min: 0, optional: true, group: load, symbol: T,
     label: {en: Torque, pl: Moment obrotowy},
     help: {en: The nominal torque; shocks go into the application factor., pl: Moment nominalny; uderzenia uwzględnia współczynnik zastosowania.}}
  k_a:
    {min: 1, up_to: 10, default: 1, group: load, symbol: k_A,
     label: {en: Application factor, pl: Współczynnik zastosowania},
     help: {en: 1 for smooth running; more for shocks., pl: 1 przy pracy spokojnej; więcej przy uderzeniach.}}
  shear_allowed:
    {unit: MPa, min: 0.1, up_to: 5000, optional: true, group: safety, advanced: true, symbol: k_τ,
     label: {en: Allowable shear stress, pl: Dopuszczalne naprężenia ścinające},
     help: {en: Pressure governs a standard key; give this to check shear too., pl: "O wpuście znormalizowanym decydują naciski; podaj, aby sprawdzić też ścinanie."}}
steps:
  - {name: shape, lookup: key.forms, by: {form: form}}
  - refuse: shape.round_ends > 0 and length <= b
    input: length
    message:
      en: "a round-ended key must be longer than its width of {b}; got {length}."
      pl: "wpust zaokrąglony musi być dłuższy od swojej szerokości {b}; podano {length}."
  - refuse: method != 'classic' and not given(t1)
    input: t1
    message: {en: this method needs the keyway's depth in the shaft., pl: ta metoda wymaga głębokości rowka w wale.}
  - {name: straight, symbol: l_0, formula: length - shape.round_ends * b / 2, label: {en: Straight length, pl: Długość prostej części}}
  - name: bearing_length
    symbol: l_b
    label: {en: Bearing length, pl: Długość czynna}
    cases:
      - {when: method == 'din6892c', formula: "min(straight, 1.3 * d)"}
      - formula: straight
  - name: bearing_height
    symbol: t
    label: {en: Bearing height, pl: Wysokość czynna}
    cases:
      - {when: method == 'classic', formula: h / 2}
      - {when: method == 'article', formula: t1}
      - formula: h - t1
  - name: load_share
    symbol: φ
    label: {en: Load share, pl: Współczynnik wykorzystania}
    cases: [{when: keys == 2 and method != 'article', formula: 0.75}, {formula: 1}]
  - name: torque_per_pressure
    unit: N·m/MPa
    symbol: T/p
    formula: d * bearing_height * bearing_length * keys * load_share / (2 * k_a)
    label: {en: Torque per MPa of pressure, pl: Moment na 1 MPa nacisku}
  - {name: pressure, when: given(torque), unit: MPa, symbol: p, formula: torque / torque_per_pressure, label: {en: Surface pressure, pl: Naciski powierzchniowe}}
  - {name: shear, when: given(torque), unit: MPa, symbol: τ, formula: pressure * bearing_height / b, label: {en: Shear stress, pl: Naprężenia ścinające}}
  - name: torque_allowed
    unit: N·m
    symbol: T_all
    label: {en: Allowed torque, pl: Moment dopuszczalny}
    cases:
      - {when: given(shear_allowed), formula: "min(p_allowed, shear_allowed * b / bearing_height) * torque_per_pressure"}
      - formula: p_allowed * torque_per_pressure
  - {name: surface_pressure, when: given(torque), check: pressure <= p_allowed, label: {en: Surface pressure, pl: Naciski powierzchniowe}}
  - {name: shearing, when: "given(torque, shear_allowed)", check: shear <= shear_allowed, label: {en: Shear of the key, pl: Ścinanie wpustu}}
  - {name: designation, formula: "'{form} {b}x{h}x{length}'", label: {en: Designation, pl: Oznaczenie}}
outputs: [designation, bearing_length, torque_per_pressure, pressure, shear, torque_allowed]
examples:
  - {given: {d: 50, b: 14, h: 9, t1: 5.5, length: 56, form: B, method: article, p_allowed: 1}, expect: {torque_allowed: 7.70}, source: "Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
