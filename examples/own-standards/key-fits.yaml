# A corrected version of one of our tables: the same id and columns under a higher version.
format: 2
id: key.fits
version: 2
title: Keyway width fits and allowable pressures
source:
  standard: Office rule
  read_from: Version 1, with 70 MPa for the normal fit
confidence: confirmed

columns:
  fit:
    label: Fit
    type: text
  shaft_class:
    label: In the shaft
    type: text
  hub_class:
    label: In the hub
    type: text
  p_low:
    label: Allowable pressure from
    symbol: p_low
    unit: MPa
  p_high:
    label: Allowable pressure to
    symbol: p_high
    unit: MPa
invariants:
  - 0 < p_low < p_high

terms:
  sliding: sliding
  normal: normal
  tight: tight

rows:
  - [sliding, H9, D10, 20, 30]
  - [normal, N9, JS9, 70, 150]
  - [tight, P9, P9, 110, 200]

translations:
  pl:
    Keyway width fits and allowable pressures: Pasowania rowków i naciski dopuszczalne
    Fit: Połączenie
    In the shaft: W wale
    In the hub: W piaście
    Allowable pressure from: Naciski dopuszczalne od
    Allowable pressure to: Naciski dopuszczalne do
    sliding: ruchowe
    normal: zwykłe
    tight: spoczynkowe
