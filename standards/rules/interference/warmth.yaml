format: 2
id: interference.warmth
version: 2
title: A part at its service temperature
internal: true
source: {standard: The project's own additions}

take:
  - {rule: interference.heat_limit, inputs: [kind, sort, treatment, own]}
  - {rule: material.part, inputs: [part]}

inputs:
  temperature:
    label: Service temperature
    symbol: T
    unit: °C
  hot_figures:
    label: Its strength and modulus are given
    type: boolean

steps:
  - name: limit
    call: interference.heat_limit
    pass: [kind, sort, treatment, own]
    detail: true
  - name: usual
    label: The tables hold up to
    symbol: T_tab
    formula: min(if(kind == 'plastic', 60 °C, 150 °C), limit.sure)
  - name: hot_properties
    doubt: usual < temperature <= limit.most and not hot_figures
    message: >-
      The tables do not hold for the {part} at {temperature}. Give {part}_yield and {part}_e for
      that temperature.

outputs: [limit.most]

examples:
  - given: {part: hub, kind: plastic, temperature: 80, hot_figures: false}
    doubts: [hot_properties]
