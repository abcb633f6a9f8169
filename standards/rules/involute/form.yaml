format: 2
id: involute.form
version: 2
title: Form diameter of the shaft
internal: true
source: {standard: ISO 4156}

take:
  - {rule: involute.basics, outputs: [module, angle, form_height, pitch_diameter, base_diameter]}

inputs:
  shift:
    label: Fundamental deviation
    symbol: es
    unit: µm

steps:
  - name: diameter
    label: Form diameter
    symbol: D_Fe
    unit: mm
    formula: >-
      2 * sqrt((base_diameter / 2)^2 + (pitch_diameter * sin(angle) / 2 - (form_height * module -
      shift / (2 * tan(angle))) / sin(angle))^2)

examples:
  - source: ISO 4156, worked example
    given: {module: 1, angle: 30, form_height: 0.6, pitch_diameter: 25, base_diameter: 21.6506,
        shift: 0}
    expect: {diameter: 23.89}
