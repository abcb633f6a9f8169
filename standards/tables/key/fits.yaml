id: key.fits
version: 1
title: {en: Keyway width fits and allowable pressures, pl: Pasowania rowków i naciski dopuszczalne}
description:
  en: >-
    The deviations follow from ISO 286. The lower pressures are for cast iron hubs and heavy duty.
    The handbook's transition fit is `normal` here.
  pl: >-
    Odchyłki wynikają z ISO 286. Mniejsze naciski dotyczą piast żeliwnych i ciężkich warunków pracy.
    Pasowanie mieszane z poradnika to tutaj `normal`.
source:
  standard: PN-70/M-85005
  table: 11.1.1
  read_from: A handbook's reprint, as OCR text. The pressures are the handbook's own advice.
errata:
  - en: For b = 80 mm the handbook is wrong. JS9 is ±37 µm, and P9 is −32/−106 µm.
    pl: Dla b = 80 mm poradnik zawiera błąd. JS9 to ±37 µm, a P9 to −32/−106 µm.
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
  - [normal, N9, JS9, 80, 150]
  - [tight, P9, P9, 110, 200]
