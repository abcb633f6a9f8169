id: involute.check
version: 1
title: {en: Check an involute spline, pl: Sprawdzenie wielowypustu ewolwentowego}
description:
  en: Flank pressure and allowed torque. Where only the hub is named, the shaft is taken with fit h.
  pl: Naciski i moment dopuszczalny. Gdy oznaczono tylko tuleję, przyjmuje się wałek z polem h.
source: {standard: "ISO 4156; GOST 6033; the handbook's chapter 11.2.2"}
valid:
  en: The sizes of involute.geometry. The shaft's own torsion is not checked.
  pl: Wielkości jak w involute.geometry. Skręcanie samego wału nie jest sprawdzane.
include:
  - {rule: involute.geometry, without: [length, pin]}
  - {rule: spline.flanks, without: [teeth, height, mean_diameter]}
steps:
  - {name: size, call: involute.geometry, detail: true, forward: [all]}
  - {name: height, symbol: h, formula: (size.shaft_tip - size.hub_tip) / 2, label: {en: Bearing height, pl: Wysokość robocza zęba}}
  - {name: mean_diameter, symbol: d_m, formula: (size.shaft_tip + size.hub_tip) / 2, label: {en: Mean diameter, pl: Średnica średnia}}
  - {name: flanks, call: spline.flanks, forward: [all], with: {teeth: size.teeth}}
outputs: [size.teeth, size.module, size.angle, size.pitch_diameter, size.base_diameter, size.basic_width, size.hub_tip, size.shaft_tip, height, mean_diameter, flanks.static_moment, flanks.pressure, flanks.p_allowed, flanks.p_allowed_high, flanks.torque_per_pressure, flanks.torque_allowed, flanks.length_required]
headline: [pressure, p_allowed, torque_allowed]
examples:
  - {given: {spline: INT/EXT 25z x 1m x 30P x 5H/5h, length: 25, torque: 200}, expect: {pressure: 35.7}, verdict: pass}
  - {given: {spline: 120x3x38, length: 100, torque: 20000}, expect: {height: 3, mean_diameter: 117, pressure: 39.99}}
