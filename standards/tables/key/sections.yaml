id: key.sections
version: 1
title: {en: Parallel keys and keyways, pl: Wpusty pryzmatyczne i rowki}
source:
  standard: PN-70/M-85005, DIN 6885-1
  table: 11.1.1
  read_from: >-
    A handbook's reprint of PN-70/M-85005, model-compared with four public tables of DIN 6885-1 and
    GB/T 1095. The standards themselves were not read.
errata:
  - en: The handbook's z column is garbled. z is 3.5 mm for shafts 8–10 and 50 mm for shafts 440–500.
    pl: Kolumna z w poradniku jest zniekształcona. z wynosi 3,5 mm dla wałów 8–10 i 50 mm dla 440–500.
confidence: confirmed
columns:
  shaft: {band: mm, label: {en: Shaft diameter, pl: Średnica wału}}
  b: {unit: mm, symbol: b, label: {en: Key width, pl: Szerokość wpustu}}
  h: {unit: mm, symbol: h, label: {en: Key height, pl: Wysokość wpustu}}
  t1: {unit: mm, symbol: t_1, label: {en: Keyway depth in the shaft, pl: Głębokość rowka w wale}}
  t2: {unit: mm, symbol: t_2, label: {en: Keyway depth in the hub, pl: Głębokość rowka w piaście}}
  depth_tolerance: {unit: mm, label: {en: Upper deviation of both depths, pl: Odchyłka górna głębokości}}
  chamfer_min: {unit: mm, label: {en: Least key chamfer or radius, pl: Najmniejsze ścięcie wpustu}}
  chamfer_max: {unit: mm, label: {en: Greatest key chamfer or radius, pl: Największe ścięcie wpustu}}
  radius_min: {unit: mm, label: {en: Least keyway radius, pl: Najmniejszy promień w rowku}}
  radius_max: {unit: mm, label: {en: Greatest keyway radius, pl: Największy promień w rowku}}
  z: {unit: mm, symbol: z, label: {en: Pass-through allowance, pl: Naddatek na przejście}}
invariants:
  - t1 + t2 > h
  - t2 < t1 < h <= b
  - radius_min < radius_max <= chamfer_min < chamfer_max
  - z >= 2 * (h - t1)
  - not given(previous) or (b > previous.b and z >= previous.z)
rows:
  - [[6, 8], 2, 2, 1.2, 1, 0.1, 0.16, 0.25, 0.08, 0.16, 2.5]
  - [[8, 10], 3, 3, 1.8, 1.4, 0.1, 0.16, 0.25, 0.08, 0.16, 3.5]
  - [[10, 12], 4, 4, 2.5, 1.8, 0.1, 0.16, 0.25, 0.08, 0.16, 4]
  - [[12, 17], 5, 5, 3, 2.3, 0.1, 0.25, 0.4, 0.16, 0.25, 5]
  - [[17, 22], 6, 6, 3.5, 2.8, 0.1, 0.25, 0.4, 0.16, 0.25, 6]
  - [[22, 30], 8, 7, 4, 3.3, 0.2, 0.25, 0.4, 0.16, 0.25, 8]
  - [[30, 38], 10, 8, 5, 3.3, 0.2, 0.4, 0.6, 0.25, 0.4, 8]
  - [[38, 44], 12, 8, 5, 3.3, 0.2, 0.4, 0.6, 0.25, 0.4, 8]
  - [[44, 50], 14, 9, 5.5, 3.8, 0.2, 0.4, 0.6, 0.25, 0.4, 9]
  - [[50, 58], 16, 10, 6, 4.3, 0.2, 0.4, 0.6, 0.25, 0.4, 11]
  - [[58, 65], 18, 11, 7, 4.4, 0.2, 0.4, 0.6, 0.25, 0.4, 11]
  - [[65, 75], 20, 12, 7.5, 4.9, 0.2, 0.6, 0.8, 0.4, 0.6, 12]
  - [[75, 85], 22, 14, 9, 5.4, 0.2, 0.6, 0.8, 0.4, 0.6, 14]
  - [[85, 95], 25, 14, 9, 5.4, 0.2, 0.6, 0.8, 0.4, 0.6, 14]
  - [[95, 110], 28, 16, 10, 6.4, 0.2, 0.6, 0.8, 0.4, 0.6, 16]
  - [[110, 130], 32, 18, 11, 7.4, 0.2, 0.6, 0.8, 0.4, 0.6, 18]
  - [[130, 150], 36, 20, 12, 8.4, 0.3, 1, 1.2, 0.7, 1, 21]
  - [[150, 170], 40, 22, 13, 9.4, 0.3, 1, 1.2, 0.7, 1, 23]
  - [[170, 200], 45, 25, 15, 10.4, 0.3, 1, 1.2, 0.7, 1, 26]
  - [[200, 230], 50, 28, 17, 11.4, 0.3, 1, 1.2, 0.7, 1, 28]
  - [[230, 260], 56, 32, 20, 12.4, 0.3, 1.6, 2, 1.2, 1.6, 32]
  - [[260, 290], 63, 32, 20, 12.4, 0.3, 1.6, 2, 1.2, 1.6, 32]
  - [[290, 330], 70, 36, 22, 14.4, 0.3, 1.6, 2, 1.2, 1.6, 36]
  - [[330, 380], 80, 40, 25, 15.4, 0.3, 2.5, 3, 2, 2.5, 40]
  - [[380, 440], 90, 45, 28, 17.4, 0.3, 2.5, 3, 2, 2.5, 45]
  - [[440, 500], 100, 50, 31, 19.5, 0.3, 2.5, 3, 2, 2.5, 50]
