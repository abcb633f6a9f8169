id: spline.check
version: 1
title: {en: Check a straight-sided spline, pl: Sprawdzenie wielowypustu równoległego}
description:
  en: Flank pressure and allowed torque, fixed or sliding. load_share=1 gives the handbook's result, chamfer=0 the article's.
  pl: Naciski i moment dopuszczalny połączenia spoczynkowego lub przesuwnego. load_share=1 daje wynik z poradnika, a chamfer=0 z artykułu.
source: {standard: "ISO 14, DIN 5464; the handbook's chapter 11.2.1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
valid:
  en: Standard sizes, or any size by its own dimensions. The shaft's own torsion is not checked.
  pl: Wymiary znormalizowane albo własne. Skręcanie samego wału nie jest sprawdzane.
include:
  - {rule: spline.profile}
  - {rule: spline.flanks, without: [teeth, height, mean_diameter]}
steps:
  - {name: profile, call: spline.profile, forward: [all]}
  - {name: flanks, call: spline.flanks, forward: [all, profile]}
  - name: core_shear
    when: given(torque)
    unit: MPa
    symbol: τ
    formula: 16 * k_a * torque / (pi * profile.minor^3)
    label: {en: Nominal torsion stress in the shaft's core, pl: Nominalne naprężenia skręcające w rdzeniu wałka}
outputs: [profile.spline, profile.teeth, profile.minor, profile.major, profile.width, profile.height, profile.mean_diameter, flanks.static_moment, flanks.pressure, flanks.p_allowed, flanks.p_allowed_high, flanks.torque_per_pressure, flanks.torque_allowed, flanks.length_required, core_shear]
headline: [spline, pressure, p_allowed, torque_allowed]
examples:
  - {given: {spline: 8x42x48, length: 66, torque: 1000}, expect: {pressure: 51.02}, verdict: pass, source: "Worked from the handbook's chapter 11.2.1"}
  - {given: {spline: 8x42x48, length: 66, torque: 1000, load_share: 1}, expect: {pressure: 38.26}, source: "Worked from the handbook's chapter 11.2.1"}
  - {given: {spline: 8x42x48, length: 66, load_share: 1, chamfer: 0}, expect: {torque_per_pressure: 35.64}, source: "Worked from the article's formula"}
  - {given: {spline: 8x42x48, length: 66, torque: 100, motion: sliding}, refused: may not slide under load}
