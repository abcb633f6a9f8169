format: 2
id: involute.basics
version: 2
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
    label: Pitch diameter
    symbol: D
    formula: module * teeth
  - name: base_diameter
    label: Base diameter
    symbol: D_b
    formula: pitch_diameter * cos(rack.angle)
  - name: basic_width
    label: Basic space width and tooth thickness
    symbol: E
    formula: pi * module / 2
  - name: root_radius
    label: Root radius
    symbol: ρ_f
    formula: rack.root_radius * module
  - name: basic_tip
    label: Basic major diameter of the shaft
    symbol: D_a
    formula: module * (teeth + rack.tip)
  - name: of_diameter
    label: Tolerance unit of the diameter
    call: involute.unit
    with: {size: pitch_diameter}
  - name: of_width
    label: Tolerance unit of the width
    call: involute.unit
    with: {size: basic_width}
  - name: unit_of_diameter
    label: Tolerance unit of the diameter
    symbol: i_D
    formula: of_diameter.tolerance_unit
  - name: unit_of_width
    label: Tolerance unit of the width
    symbol: i_E
    formula: of_width.tolerance_unit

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
