# A corrected version of one of our tables: the same id and columns under a higher version.
id: key.fits
version: 2
title: {en: Keyway width fits and allowable pressures, pl: Pasowania rowków i naciski dopuszczalne}
source: {standard: Office rule, read_from: "Version 1, with 70 MPa for the normal fit"}
confidence: confirmed
columns:
  fit: {type: text, label: {en: Fit, pl: Połączenie}}
  shaft_class: {type: text, label: {en: In the shaft, pl: W wale}}
  hub_class: {type: text, label: {en: In the hub, pl: W piaście}}
  p_low: {unit: MPa, symbol: p_low, label: {en: Allowable pressure from, pl: Naciski dopuszczalne od}}
  p_high: {unit: MPa, symbol: p_high, label: {en: Allowable pressure to, pl: Naciski dopuszczalne do}}
invariants:
  - 0 < p_low < p_high
terms:
  sliding: {en: sliding, pl: ruchowe}
  normal: {en: normal, pl: zwykłe}
  tight: {en: tight, pl: spoczynkowe}
rows:
  - [sliding, H9, D10, 20, 30]
  - [normal, N9, JS9, 70, 150]
  - [tight, P9, P9, 110, 200]
