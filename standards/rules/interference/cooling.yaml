format: 2
id: interference.cooling
version: 2
title: Cooling the shaft
internal: true
source: {standard: DIN 7190-1:2017}

take:
  - {rule: interference.joint, outputs: [shaft_alpha, shaft_kind]}
  - {set: joining, inputs: [cooling_alpha, coolant]}

steps:
  - name: cold
    when: not given(cooling_alpha)
    lookup: din7190.contraction
    by: {family: shaft_kind}
    optional: true
  - name: assumed
    label: The contraction is assumed
    formula: not given(cooling_alpha) and not given(cold) and given(shaft_alpha)
  - default: cooling_alpha
    formula: least(cold.alpha, shaft_alpha)
  - name: bath
    lookup: din7190.coolants
    by: {coolant: coolant}
  - name: drop
    label: Cooling that the coolant gives
    symbol: ΔT_s
    unit: K
    formula: 20 °C - bath.reaches
  - name: sure_strain
    label: Contraction that is sure
    when: given(cooling_alpha)
    symbol: ε_s
    cases:
      - when: assumed
        formula: 0.75 * cooling_alpha * drop
        note: as for steel, which contracts by a quarter less than it expands
      - formula: cooling_alpha * drop
  - name: contraction_assumed
    warn: assumed
    message: >-
      The shaft's contraction is taken at its room-temperature value, though it is less when cold.
      Give cooling_alpha.

outputs:
  - {alpha: cooling_alpha}
  - drop
  - sure_strain
  - assumed

examples:
  - source: DIN 7190-1; 20 °C + 196 °C
    given: {shaft_kind: steel, shaft_alpha: 11}
    expect: {alpha: 8.5, drop: 216}
