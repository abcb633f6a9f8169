format: 2
id: fit.order
version: 2
title: Order of preference
internal: true
source: {standard: "ISO 286-1:2010; DIN 7157"}

take:
  - {rule: fit.tolerance, inputs: [size]}
  - {rule: fit.zones, inputs: [fit], outputs: [duty]}
  - {rule: fit.fundamental, inputs: [letter]}

inputs:
  hole_grade:
    label: Grade of the hole
    type: integer
  shaft_grade:
    label: Grade of the shaft
    type: integer

steps:
  - name: preferred
    lookup: fit.preferred
    by: {fit: fit, size: size}
    optional: true
  - name: rare_letter
    label: The letter is seldom used
    formula: letter in ['cd', 'ef', 'fg', 'v', 'y', 'za', 'zb', 'zc']
  - name: tier
    label: Order of preference
    integer: true
    cases:
      - when: given(preferred)
        formula: preferred.choice
      - when: given(duty)
        formula: 2
      - when: hole_grade > 5 and 0 <= hole_grade - shaft_grade <= 1
        formula: if(rare_letter, 4, 3)
      - formula: if(rare_letter, 6, 5)

outputs: [tier]

examples:
  - source: DIN 7157, first series
    given: {size: 40, fit: H7/f7, letter: f, hole_grade: 7, shaft_grade: 7}
    expect: {tier: 1}
