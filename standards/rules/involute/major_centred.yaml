format: 2
id: involute.major_centred
version: 2
title: Involute spline on a nominal diameter
internal: true
source:
  standard: GOST 6033, with the geometry of DIN 5480; the handbook's chapter 11.2.2

inputs:
  diameter:
    label: Nominal diameter
    symbol: D
    unit: mm
    over: 0
  module:
    label: Module
    symbol: m
    unit: mm
    over: 0
  teeth:
    label: Number of teeth
    symbol: z
    type: integer
    optional: true
    min: 6
  centring:
    label: Centring of a size such as 120x3x38
    type: text
    choices: [major, flank]
    default: major
    group: fit
    advanced: true
    help: Flank centring lowers the shaft's tips by 0.2 m.
  own_size:
    label: A size of your own
    type: boolean
    default: false
    group: geometry
    advanced: true
    help: Accepts a D x m x z that is not in the table.

steps:
  - name: size
    when: not (own_size and given(teeth))
    lookup: involute.sizes
    by: {diameter: diameter, module: module}
    optional: true
  - name: near
    label: Nearest standard sizes
    when: >-
      not (own_size and given(teeth)) and (not given(size) or size.teeth != first(teeth,
      size.teeth))
    search: {row: {table: involute.sizes}}
    steps:
      - name: name
        formula: "'{row.diameter}x{row.module}x{row.teeth}'"
    give: [name]
    rank:
      - least: abs(row.diameter - diameter)
        because: the nearest diameter
      - least: abs(row.module - module)
        because: then the nearest module
    limit: 3
  - refuse: given(near)
    input: diameter
    message: >-
      this is not a standard size. Diameters run from 4 to 500 mm; the nearest are {near.name}. For
      a size of your own, write D x m x z and set own_size.
  - default: teeth
    formula: size.teeth
  - name: angle
    label: Pressure angle
    symbol: α
    unit: °
    formula: 30°
  - name: pitch_diameter
    label: Pitch diameter
    symbol: d
    formula: module * teeth
  - name: base_diameter
    label: Base diameter
    symbol: d_b
    formula: pitch_diameter * cos(angle)
  - name: profile_shift
    label: Profile shift factor
    symbol: x
    formula: (diameter - pitch_diameter - 1.1 * module) / (2 * module)
  - refuse: not given(size) and not -0.0501 <= profile_shift <= 0.4501
    input: teeth
    message: the profile shift comes to {profile_shift}, outside the range from -0.05 to 0.45.
  - name: basic_width
    label: Basic space width and tooth thickness
    symbol: s
    decimals: 3
    formula: module * (pi / 2 + 2 * profile_shift * tan(angle))
  - name: hub_tip
    label: Tip diameter of the hub
    symbol: D_a
    formula: diameter - 2 * module
  - name: shaft_root
    label: Root diameter of the shaft
    symbol: d_f
    formula: diameter - 2.2 * module
  - name: shaft_tip
    label: Tip diameter of the shaft
    symbol: d_a
    cases:
      - when: centring == 'flank'
        formula: diameter - 0.2 * module
      - formula: diameter
  - name: hub_root
    label: Root diameter of the hub
    symbol: D_f
    formula: diameter
  - name: nominal_only
    warn: true
    message: >-
      The involute spline of {diameter} has nominal dimensions only; the sources lack its fits.

outputs:
  - teeth
  - module
  - angle
  - pitch_diameter
  - base_diameter
  - profile_shift
  - basic_width
  - hub_root
  - hub_tip
  - shaft_root
  - shaft_tip

terms:
  major: major diameter
  flank: flanks

examples:
  - source: 120 mm less 0.2 and 2 modules
    given: {diameter: 120, module: 3, centring: flank}
    expect: {teeth: 38, shaft_tip: 119.4, hub_tip: 114}
