id: serration.check
version: 1
title: {en: Check a serration, pl: Sprawdzenie wielokarbu}
source: {standard: "PN-68/M-85014, DIN 5481; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
valid:
  en: Sizes 7x8 to 120x125, or any size by its own dimensions. The shaft's own torsion is not checked.
  pl: Wielkości od 7x8 do 120x125 albo własne wymiary. Skręcanie samego wału nie jest sprawdzane.
include:
  - {rule: serration.dimensions}
  - {rule: spline.flanks, without: [teeth, height, mean_diameter]}
inputs:
  load_share:
    default: 0.5
    help: {en: The share of the teeth that bear., pl: Część karbów przenosząca obciążenie.}
steps:
  - {name: size, call: serration.dimensions, forward: [all]}
  - {name: flanks, call: spline.flanks, forward: [all, size], with: {mean_diameter: size.pitch}}
outputs: [size.serration, size.teeth, size.inner, size.outer, size.pitch, size.height, size.gap_angle, flanks.pressure, flanks.p_allowed, flanks.p_allowed_high, flanks.torque_per_pressure, flanks.torque_allowed, flanks.length_required]
headline: [serration, pressure, p_allowed, torque_allowed]
examples:
  - {given: {serration: 45x50, length: 66, torque: 2000}, expect: {pressure: 26.17}, verdict: pass}
  - {given: {serration: 45x50, length: 66, load_share: 1}, expect: {torque_per_pressure: 152.8}, source: "Worked from the article's formula"}
