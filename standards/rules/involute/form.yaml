id: involute.form
version: 1
internal: true
title: {en: Form diameter of the shaft, pl: Średnica początku ewolwenty na wałku}
source: {standard: ISO 4156}
include: [{rule: involute.basics, outputs: [module, angle, form_height, pitch_diameter, base_diameter]}]
inputs:
  shift: {unit: µm, symbol: es, label: {en: Fundamental deviation, pl: Odchyłka podstawowa}}
steps:
  - name: diameter
    unit: mm
    symbol: D_Fe
    label: {en: Form diameter, pl: Średnica początku ewolwenty}
    formula: >-
      2 * sqrt((base_diameter / 2)^2
      + (pitch_diameter * sin(angle) / 2 - (form_height * module - shift / (2 * tan(angle))) / sin(angle))^2)
examples:
  - {given: {module: 1, angle: 30, form_height: 0.6, pitch_diameter: 25, base_diameter: 21.6506, shift: 0}, expect: {diameter: 23.89}}
