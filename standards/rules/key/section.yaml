id: key.section
version: 1
internal: true
title: {en: Section of the key, pl: Przekrój wpustu}
source: {standard: "PN-70/M-85005, DIN 6885-1", table: 11.1.1}
inputs:
  d:
    {unit: mm, over: 0, group: geometry, symbol: d, suspect: [{below: 0.6, meant: m}],
     label: {en: Shaft diameter, pl: Średnica wału},
     help: {en: Standard keys cover shafts over 6 up to 500 mm., pl: Wpusty znormalizowane obejmują wały ponad 6 do 500 mm.}}
  form:
    {type: text, choices: [A, B, AB, C, D, E, F, EW, FW, AW], default: A, group: geometry,
     label: {en: Form, pl: Odmiana},
     help: {en: "A has round ends, B square ends, AB one of each; the others take screws.", pl: "A ma końce zaokrąglone, B ścięte, AB po jednym; pozostałe mają otwory na wkręty."}}
  fit:
    {type: text, choices: [normal, tight, sliding], aliases: {transition: normal}, default: normal, group: fit,
     label: {en: Keyway fit, pl: Rodzaj połączenia},
     help: {en: "normal N9/JS9 (a transition fit), tight P9/P9, sliding H9/D10.", pl: "zwykłe N9/JS9 (mieszane), spoczynkowe P9/P9, ruchowe H9/D10."}}
steps:
  - name: section
    lookup: key.sections
    by: {shaft: d}
    missing: {en: no standard key suits this shaft., pl: dla tego wału nie ma wpustu znormalizowanego.}
  - {name: made, lookup: key.length_ranges, by: {b: section.b}}
  - name: lengths
    label: {en: Standard lengths, pl: Długości znormalizowane}
    search: {row: {table: key.lengths}}
    steps: [{keep: made.length_min <= row.length <= made.length_max}]
    give: [row.length]
    brief: true
outputs: [section.b, section.h, section.t1, section.t2, section.depth_tolerance, section.chamfer_min, section.chamfer_max, section.radius_min, section.radius_max, section.z, made.length_min, made.length_max, lengths]
headline: [b, h, t1, t2]
examples:
  - {given: {d: 44}, expect: {b: 12, h: 8}}
