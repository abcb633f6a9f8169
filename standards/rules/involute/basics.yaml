format: 2
id: involute.basics
version: 3
title: Basic dimensions
internal: true
source: {standard: ISO 4156}

inputs:
  teeth:
    label: Number of teeth
    symbol: z
    type: integer
    min: 6
    up_to: 100
  module:
    label: Module
    symbol: m
    unit: mm
  profile:
    label: Profile
    type: text

steps:
  - name: rack
    lookup: involute.profiles
    by: {profile: profile}
  - name: series
    lookup: involute.modules
    by: {module: module}
    missing: not a module of ISO 4156.
  - refuse: not rack.module_min <= module <= rack.module_max
    input: module
    message: >-
      the profile {profile} takes modules from {rack.module_min} to {rack.module_max}; got {module}.
  - name: pitch_diameter
    label: Pitch diameter (ISO 4156)
    symbol: D
    formula: module * teeth
    ref: ISO 4156, basic dimensions
  - name: base_diameter
    label: Base diameter
    symbol: D_b
    formula: pitch_diameter * cos(rack.angle)
    ref: ISO 4156, basic dimensions
  - name: basic_width
    label: Basic space width and tooth thickness (ISO 4156)
    symbol: E
    formula: pi * module / 2
    ref: ISO 4156, basic dimensions
  - name: root_radius
    label: Root radius
    symbol: ρ_f
    formula: rack.root_radius * module
    ref: ISO 4156, basic dimensions
  - name: basic_tip
    label: Basic major diameter of the shaft
    symbol: D_ee,0
    formula: module * (teeth + rack.tip)
    ref: ISO 4156, basic dimensions
  - name: unit_of_diameter
    label: Tolerance unit of the diameter
    symbol: i_D
    unit: µm
    ref: ISO 4156, total tolerance and deviation allowance
    cases:
      - when: pitch_diameter > 500 mm
        formula: (0.004 * pitch_diameter / 1 mm + 2.1) * 1 µm
      - formula: (0.45 * cbrt(pitch_diameter / 1 mm) + 0.001 * pitch_diameter / 1 mm) * 1 µm
  - name: unit_of_width
    label: Tolerance unit of the width
    symbol: i_E
    unit: µm
    formula: (0.45 * cbrt(basic_width / 1 mm) + 0.001 * basic_width / 1 mm) * 1 µm
    ref: ISO 4156, total tolerance and deviation allowance

outputs:
  - teeth
  - module
  - rack.angle
  - rack.root
  - rack.form_height
  - series.tip_grade
  - pitch_diameter
  - base_diameter
  - basic_width
  - root_radius
  - basic_tip
  - unit_of_diameter
  - unit_of_width

examples:
  - source: ISO 4156, worked example
    given: {teeth: 25, module: 1, profile: 30P}
    expect: {base_diameter: 21.6506, basic_width: 1.571}
  - given: {teeth: 25, module: 0.25, profile: 30P}
    refused: from 0.5 mm
  - source: 0.45 · 3 + 0.027
    given: {teeth: 27, module: 1, profile: 30P}
    expect: {unit_of_diameter: 1.377}
  - source: 0.004 · 600 + 2.1
    given: {teeth: 60, module: 10, profile: 30P}
    expect: {unit_of_diameter: 4.500}
