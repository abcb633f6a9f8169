id: fit.limits
version: 1
title: {en: Limits of a hole or a shaft, pl: Odchyłki i wymiary graniczne}
source: {standard: "ISO 286-1:2010"}
valid:
  en: Sizes over 0 up to 3150 mm; letters a–zc and A–ZC; grades IT01 to IT18.
  pl: Wymiary ponad 0 do 3150 mm; litery a–zc i A–ZC; klasy od IT01 do IT18.
include: [{rule: fit.zone}]
steps:
  - {name: zone, call: fit.zone, forward: [all]}
  - {name: sizes, call: fit.sizes, forward: [size, zone]}
outputs: [size, zone.tolerance_class, zone.feature, zone.upper, zone.lower, zone.tolerance, sizes.size_max, sizes.size_min]
headline: [upper, lower, size_max, size_min]
examples:
  - {given: {size: 50, tolerance_class: P7}, expect: {upper: -17, lower: -42}, source: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13"}
  - {given: {size: 50, tolerance_class: H7}, expect: {upper: 25, lower: 0, size_max: 50.025}}
  - {given: {size: 80, tolerance_class: P9}, expect: {upper: -32, lower: -106}}
  - {given: {size: 3, tolerance_class: N9}, expect: {upper: -4, lower: -29}, source: "PN-70/M-85005, table 11.1.1"}
  - {given: {size: 1, tolerance_class: a11}, refused: up to 1 mm}
  - {given: {size: 50, tolerance_class: K9}, refused: over 3 mm}
