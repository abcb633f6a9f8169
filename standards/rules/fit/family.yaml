id: fit.family
version: 1
internal: true
title: {en: Every fit of grades 5 to 9, pl: Wszystkie pasowania w klasach od 5 do 9}
description:
  en: >-
    The cost is a model-made ranking aid, not a standard's figure: it grows as a tolerance narrows,
    and a bore counts 1.5 times as much as a shaft.
  pl: >-
    Koszt to pomocnicza miara do szeregowania, przyjęta przez model, a nie wartość z normy: rośnie,
    gdy tolerancja maleje, a otwór liczy się 1,5 raza więcej niż wałek.
source: {standard: "ISO 286-1:2010"}
include: [{rule: fit.tolerance, only: [size]}]
inputs:
  basis:
    type: text
    choices: [hole, shaft]
    default: hole
    group: fit
    label: {en: Basis, pl: Zasada pasowania}
    help: {en: Which part keeps the letter H or h., pl: Zasada stałego otworu (H) albo stałego wałka (h).}
steps:
  - name: fits
    label: {en: Fits that ISO 286 defines at this size, pl: Pasowania określone w ISO 286 dla tego wymiaru}
    search:
      row: {table: iso286.letters}
      hole_grade: range(5, 9, 1)
      shaft_grade: range(5, 9, 1)
    steps:
      - {name: hole_letter, formula: "if(basis == 'hole', 'H', upper(row.letter))"}
      - {name: shaft_letter, formula: "if(basis == 'hole', row.letter, 'h')"}
      - name: zones
        call: fit.zones
        optional: true
        with: {size: size, fit: "'{hole_letter}{hole_grade}/{shaft_letter}{shaft_grade}'"}
      - keep: given(zones)
      - name: cost
        label: {en: Relative cost, pl: Koszt względny}
        formula: 150 µm / zones.hole_tolerance + 100 µm / zones.shaft_tolerance
    give: [zones.fit, zones.kind, zones.duty, zones.interference_min, zones.interference_max, zones.clearance_min, zones.clearance_max, zones.weak, cost]
    rank: [not given(zones.duty), cost, abs(zones.interference_mean)]
    brief: true
examples:
  - {given: {size: 50}, expect: {fits.0.fit: H8/u8}}
