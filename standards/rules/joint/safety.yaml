format: 2
id: joint.safety
version: 3
title: Safety against yield or fracture
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13

inputs:
  brittle:
    label: Brittle
    type: boolean

steps:
  - name: safety
    label: Safety
    symbol: S
    cases:
      - when: brittle
        formula: 2
      - formula: 1.2
    ref: Czarnigowski, “Połączenia wciskowe”, safety factors

examples:
  - source: Czarnigowski's “Połączenia wciskowe”
    given: {brittle: true}
    expect: {safety: 2}
