format: 2
id: involute.tolerance
version: 2
title: Tolerance of the width
internal: true
source: {standard: ISO 4156}

take:
  - rule: involute.basics
    outputs: [teeth, module, pitch_diameter, unit_of_diameter, unit_of_width]

inputs:
  grade:
    label: Tolerance class
    type: integer
    choices: [4, 5, 6, 7]
  length:
    label: Spline length
    symbol: b
    unit: mm
    optional: true
    over: 0
    up_to: 5000
    suspect: [{below: 0.5, meant: m}]
    group: geometry
    help: By default half the pitch diameter.

steps:
  - name: factors
    lookup: involute.classes
    by: {grade: grade}
  - default: length
    formula: pitch_diameter / 2
  - name: total
    label: Total tolerance
    symbol: T+λ
    formula: factors.of_diameter * unit_of_diameter + factors.of_width * unit_of_width
  - name: pitch
    label: Total pitch deviation
    symbol: F_p
    unit: µm
    formula: factors.pitch_factor * sqrt(pi * pitch_diameter / 2 mm) + factors.pitch_base
  - name: profile
    label: Total profile deviation
    symbol: F_α
    unit: µm
    formula: factors.profile_factor * module * (1 + 0.0125 * teeth) / 1 mm + factors.profile_base
  - name: helix
    label: Total helix deviation
    symbol: F_β
    unit: µm
    formula: factors.helix_factor * sqrt(length / 1 mm) + factors.helix_base
  - name: allowance
    label: Deviation allowance
    symbol: λ
    unit: µm
    formula: 0.6 * sqrt(pitch^2 + profile^2 + helix^2)
  - name: machining
    label: Machining tolerance
    symbol: T
    formula: total - allowance
  - refuse: machining <= 0
    input: length
    message: >-
      at this length the deviation allowance of {allowance} uses up the whole tolerance of {total}.

outputs: [total, allowance, machining]
headline: [total]

examples:
  - source: Worked from the formulas of ISO 4156
    given: {teeth: 25, module: 1, pitch_diameter: 25, unit_of_diameter: 1.3408,
        unit_of_width: 0.5247, grade: 5}
    expect: {total: 55.0, allowance: 22.6}
