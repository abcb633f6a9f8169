format: 2
id: involute.geometry
version: 2
title: Involute spline
family: Splines and serrations
description: >-
  Diameters, tooth limits and the measurement with pins to ISO 4156; or the nominal geometry of a
  size such as 120x3x38, where root_diameter and tip_diameter are the shaft's.
source:
  standard: ISO 4156; GOST 6033
  read_from: Secondary sources; the formulas reproduce their worked examples
valid: >-
  ISO 4156: 6 to 100 teeth; modules 0.5–10 at 30° and 37.5°, and 0.25–2.5 at 45°; classes 4–7. The
  root diameters take the class 7 tolerance in every class, which is inferred from the examples.
  GOST 6033: the sizes of table involute.sizes.
errata:
  - The handbook allows module 0.25 for every profile. At 30° and 37.5° the modules start at 0.5.
find:
  words: [spline, involute spline, measurement over pins]
  samples: [EXT 25z x 1m x 30P x 4h]
  reads:
    - pattern: "[{part:INT/EXT|INT|EXT}]{teeth:integer}z{rest:text}"
      with: {spline: text}
    - pattern: "{part:INT/EXT|INT|EXT}{teeth:integer}{rest:text}"
      with: {spline: text}
    - pattern: "{diameter:number}x{module:number}[x{teeth:integer}]"
      when: diameter > module
      with: {spline: text}

take:
  - {rule: involute.flank_centred, inputs: [spline]}
  - {rule: involute.tolerance, inputs: [length]}
  - {rule: involute.member, inputs: [pin]}
  - {rule: involute.major_centred, inputs: [centring, own_size]}

steps:
  - name: written
    label: Size as read
    parse: spline
    patterns:
      - "{diameter:number}x{module:number}[x{teeth:integer}]"
    units: {diameter: mm, module: mm}
    standards: [DIN 5480, GOST 6033, GOST 6033-80, ГОСТ 6033-80]
    optional: true
  - refuse: given(pin, written)
    message: the measurement with pins needs an ISO 4156 designation.
  - name: iso
    when: not given(written)
    call: involute.flank_centred
    pass: [length, pin, spline]
  - name: nominal
    when: given(written)
    call: involute.major_centred
    pass: [centring, own_size, written.diameter, written.module, written.teeth]
  - name: teeth
    label: Number of teeth
    symbol: z
    integer: true
    formula: first(iso.teeth, nominal.teeth)
  - name: module
    label: Module
    symbol: m
    formula: first(iso.module, nominal.module)
  - name: angle
    label: Pressure angle
    symbol: α
    formula: first(iso.angle, nominal.angle)
  - name: pitch_diameter
    label: Pitch diameter
    symbol: D
    formula: first(iso.pitch_diameter, nominal.pitch_diameter)
  - name: base_diameter
    label: Base diameter
    symbol: D_b
    decimals: 4
    formula: first(iso.base_diameter, nominal.base_diameter)
  - name: basic_width
    label: Basic space width and tooth thickness
    symbol: E
    decimals: 3
    formula: first(iso.basic_width, nominal.basic_width)
  - name: root_diameter
    label: "Root diameter (hub: greatest, shaft: least)"
    symbol: D_f
    decimals: 2
    formula: first(iso.named.root_diameter, nominal.shaft_root)
  - name: tip_diameter
    label: "Tip diameter (hub: least, shaft: greatest)"
    symbol: D_t
    decimals: 2
    formula: first(iso.named.tip_diameter, nominal.shaft_tip)
  - name: hub_tip
    label: Tip diameter of the hub
    symbol: D_ii
    decimals: 2
    formula: first(iso.hub_tip, nominal.hub_tip)
  - name: shaft_tip
    label: Tip diameter of the shaft
    symbol: D_ee
    decimals: 2
    formula: first(iso.shaft_tip, nominal.shaft_tip)
  - name: shaft_root
    label: Root diameter of the shaft
    symbol: D_ie
    decimals: 2
    formula: first(iso.shaft_root, nominal.shaft_root)
  - name: only_for_nominal_sizes
    warn: given(iso) and (centring != 'major' or own_size)
    message: centring and own_size have no effect on an ISO 4156 spline.
  - name: only_for_iso_4156
    warn: given(nominal, length)
    message: Spline length (length) has no effect on nominal dimensions.

outputs:
  - iso.part
  - teeth
  - module
  - angle
  - pitch_diameter
  - base_diameter
  - basic_width
  - nominal.profile_shift
  - root_diameter
  - iso.named.root_nearest
  - iso.root_radius
  - iso.named.form_diameter
  - tip_diameter
  - iso.named.tip_farthest
  - iso.named.effective_min
  - iso.named.effective_max
  - iso.named.actual_min
  - iso.named.actual_max
  - iso.named.pin
  - iso.named.pins_min
  - iso.named.pins_max
  - iso.clearance_min
  - iso.clearance_max
  - nominal.hub_root
  - hub_tip
  - shaft_tip
  - iso.parts
  - shaft_root
headline: [pitch_diameter, root_diameter, form_diameter, tip_diameter, actual_min, actual_max,
    clearance_min, clearance_max]

figures:
  - draw: involute_spline
    with:
      teeth: teeth
      module: module
      pitch: pitch_diameter
      base: base_diameter
      width: basic_width
      root: shaft_root
      tip: shaft_tip
      hub_tip: hub_tip

examples:
  - source: ISO 4156, worked example
    given: {spline: EXT 25z x 1m x 30P x 4h}
    expect: {root_diameter: 23.26, form_diameter: 23.89, tip_diameter: 26.00, effective_min: 1.552,
        effective_max: 1.571, actual_min: 1.536, actual_max: 1.555}
  - source: ISO 4156, worked example
    given: {spline: INT 25z x 1m x 30P x 5H}
    expect: {root_diameter: 26.74, form_diameter: 26.20, tip_diameter: 24.09, effective_min: 1.571,
        effective_max: 1.603, actual_min: 1.593, actual_max: 1.626}
  - source: ISO 4156, worked example
    given: {spline: EXT 25z x 1m x 30P x 5js}
    expect: {root_diameter: 23.31, form_diameter: 23.93, tip_diameter: 26.00, effective_min: 1.566,
        effective_max: 1.599, actual_min: 1.544, actual_max: 1.576}
  - source: ISO 4156, measurement between pins
    given: {spline: INT 20z x 0.5m x 30P x 6H, pin: 1.00}
    expect: {pins_min: 8.326, pins_max: 8.417}
  - source: DIN 5480 geometry, worked example
    given: {spline: 120x3x38}
    expect: {profile_shift: 0.45, basic_width: 6.271, root_diameter: 113.40}
  - given: {spline: EXT 5z x 1m x 30P x 4h}
    refused: at least 6
