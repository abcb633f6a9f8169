id: spline.flanks
version: 1
internal: true
title: {en: Strength of the flanks, pl: Wytrzymałość boków zębów}
source: {standard: "The handbook's chapter 11.2.1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
include:
  - {rule: spline.static_moment}
  - {rule: key.strength, only: [torque, k_a]}
  - {rule: key.allowable, only: [p_allowed]}
inputs:
  length:
    {unit: mm, over: 0, up_to: 5000, group: geometry, symbol: l, suspect: [{below: 0.5, meant: m}],
     label: {en: Bearing length, pl: Długość robocza},
     help: {en: "The length in contact, without chamfers.", pl: "Długość styku, bez faz."}}
  load_share:
    {over: 0, up_to: 1, default: 0.75, group: safety, symbol: φ,
     label: {en: Load share, pl: Współczynnik wykorzystania zębów},
     help: {en: The share of the teeth that bear. The handbook takes 1., pl: Część zębów przenosząca obciążenie. Poradnik przyjmuje 1.}}
  motion:
    {type: text, choices: [fixed, sliding, sliding_unloaded], default: fixed, group: service,
     label: {en: Kind of joint, pl: Rodzaj połączenia},
     help: {en: "Whether the hub slides, and whether it does so under load.", pl: Czy piasta się przesuwa i czy robi to pod obciążeniem.}}
  duty:
    {type: text, choices: [light, medium, heavy], default: medium, group: service,
     label: {en: Duty, pl: Warunki pracy},
     help: {en: "Medium: varying load, little vibration, ordinary lubrication.", pl: "Średnie: zmienne obciążenia, małe drgania, przeciętne smarowanie."}}
  hardness:
    {type: text, choices: [untreated, treated], aliases: {hardened: treated, heat_treated: treated}, default: untreated, group: service,
     label: {en: Flanks, pl: Powierzchnia zębów},
     help: {en: Whether the flanks are hardened by heat treatment., pl: Czy boki zębów są utwardzone obróbką cieplną.}}
steps:
  - refuse: motion == 'sliding' and hardness == 'untreated'
    message:
      en: an untreated spline may not slide under load. Harden it (hardness=treated), or shift it without load (motion=sliding_unloaded).
      pl: wielowypustu bez obróbki cieplnej nie wolno przesuwać pod obciążeniem. Utwardź go (hardness=treated) albo przesuwaj bez obciążenia (motion=sliding_unloaded).
  - {name: range, when: not given(p_allowed), lookup: spline.pressures, by: {motion: motion, hardness: hardness, duty: duty}}
  - name: p_allowed
    cases: [{formula: range.p_low, note: {en: the safe end of the range, pl: bezpieczny koniec zakresu}}]
  - {name: p_allowed_high, when: given(range), formula: range.p_high, label: {en: Upper end of the allowable range, pl: Górny koniec zakresu nacisków dopuszczalnych}}
  - {name: flanks, call: spline.static_moment, forward: [all]}
  - {name: torque_per_pressure, unit: N·m/MPa, symbol: T/p, formula: load_share * flanks.static_moment * length / k_a, label: {en: Torque per MPa of pressure, pl: Moment na 1 MPa nacisku}}
  - {name: pressure, when: given(torque), unit: MPa, symbol: p, formula: torque / torque_per_pressure, label: {en: Surface pressure, pl: Naciski powierzchniowe}}
  - {name: torque_allowed, unit: N·m, symbol: T_all, formula: p_allowed * torque_per_pressure, label: {en: Allowed torque, pl: Moment dopuszczalny}}
  - {name: length_required, when: given(torque), symbol: l_req, formula: length * (pressure / p_allowed), label: {en: Length that the torque needs, pl: Długość wymagana}}
  - {name: surface_pressure, when: given(torque), check: pressure <= p_allowed, label: {en: Surface pressure, pl: Naciski powierzchniowe}}
  - {name: no_load, warn: not given(torque), message: {en: "No torque is given, so nothing is checked.", pl: "Nie podano momentu, więc niczego nie sprawdzono."}}
outputs: [flanks.static_moment, p_allowed, p_allowed_high, torque_per_pressure, pressure, torque_allowed, length_required]
examples:
  - {given: {teeth: 8, height: 3.5, mean_diameter: 60.5, length: 10}, expect: {static_moment: 847.0, p_allowed: 60}}
