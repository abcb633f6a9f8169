format: 2
id: key.strength
version: 2
title: Strength of the key
internal: true
source:
  standard: >-
    “Elementy do połączeń wał-piasta” §11.1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń
    wpustowych, wielowypustowych i wielokarbowych”; DIN 6892, method C

take:
  - {set: key_seat, inputs: [d, form]}
  - {rule: key.section, outputs: [b, h, t1]}
  - key_pressure
  - {set: drive, inputs: [torque, k_a]}
  - {set: shaft, inputs: [shaft_material, shaft_yield, shaft_bore, torque_amplitude]}
  - hub
  - key_method_b

inputs:
  t1:
    optional: true
  p_allowed:
    min: 0
  length:
    label: Key length
    symbol: l
    unit: mm
    over: 0
    up_to: 5000
    suspect: [{below: 1, meant: m}]
    group: geometry
    help: Over all, with the round ends.
  keys:
    label: Number of keys
    symbol: n
    type: integer
    choices: [1, 2]
    default: 1
    group: geometry
    help: Two keys do not share the load evenly.
  shear_allowed:
    label: Allowable shear stress
    symbol: k_τ
    unit: MPa
    optional: true
    min: 0.1
    up_to: 5000
    group: safety
    advanced: true
    help: Pressure governs a standard key; give this to check shear too.
  own:
    label: The section or the depth is not a standard one
    type: boolean
    default: false
  inch_name:
    label: Designation in inches
    type: text
    optional: true

steps:
  - name: shape
    lookup: key.forms
    by: {form: form}
  - refuse: shape.round_ends > 0 and length <= b
    input: length
    message: a round-ended key must be longer than its width of {b}; got {length}.
  - refuse: method != 'classic' and not given(t1)
    input: t1
    message: this method needs the keyway's depth in the shaft.
  - name: straight
    label: Straight length
    symbol: l_0
    formula: length - shape.round_ends * b / 2
  - name: bearing_length
    label: Bearing length
    symbol: l_b
    cases:
      - when: method == 'din6892c'
        formula: min(straight, 1.3 * d)
      - formula: straight
  - name: by_b
    when: method == 'din6892b'
    call: key.method_b
    pass: [d, b, h, t1, keys, bearing_length, torque, k_a, torque_amplitude, shaft_material, shaft_yield,
        shaft_bore, hub, key_pressure, key_method_b, shear_allowed]
  - refuse: not given(by_b) and not given(p_allowed)
    input: p_allowed
    message: this method needs the allowable pressure.
  - name: bearing_height
    label: Bearing height
    when: not given(by_b)
    symbol: t
    cases:
      - when: own and given(t1) and min(t1, h - t1) < h / 2
        formula: min(t1, h - t1)
        note: the thinner side
      - when: method == 'classic'
        formula: h / 2
      - when: method == 'article'
        formula: t1
      - formula: h - t1
  - name: load_share
    label: Load share
    when: not given(by_b)
    symbol: φ
    cases:
      - when: keys == 2 and method != 'article'
        formula: 0.75
      - formula: 1
  - name: torque_per_pressure
    label: Torque per MPa of pressure
    symbol: T/p
    unit: N·m/MPa
    cases:
      - when: given(by_b)
        formula: by_b.torque_per_pressure
      - formula: d * bearing_height * bearing_length * keys * load_share / (2 * k_a)
  - name: pressure
    label: Surface pressure
    when: given(torque)
    symbol: p
    unit: MPa
    cases:
      - when: given(by_b)
        formula: by_b.pressure
      - formula: torque / torque_per_pressure
  - name: shear
    label: Shear stress
    when: given(torque)
    symbol: τ
    unit: MPa
    cases:
      - when: given(by_b)
        formula: by_b.shear
      - formula: pressure * bearing_height / b
  - name: torque_allowed
    label: Torque that the key allows
    symbol: T_all
    unit: N·m
    cases:
      - when: given(by_b)
        formula: by_b.torque_allowed
      - when: given(shear_allowed)
        formula: min(p_allowed, shear_allowed * b / bearing_height) * torque_per_pressure
      - formula: p_allowed * torque_per_pressure
  - name: limit
    label: What limits the key
    cases:
      - when: given(by_b)
        formula: by_b.limit
      - when: given(shear_allowed) and shear_allowed * b / bearing_height < p_allowed
        formula: "'key_shear'"
      - formula: "'flanks'"
  - name: bearing_required
    label: Bearing length that the torque needs
    when: given(torque)
    symbol: l_b,req
    cases:
      - when: given(by_b)
        formula: bearing_length * by_b.used
        note: at this load distribution factor
      - formula: bearing_length * (torque / torque_allowed)
  - name: length_required
    label: Length that the torque needs
    when: given(torque) and (method != 'din6892c' or bearing_required <= 1.3 * d)
    symbol: l_req
    formula: bearing_required + shape.round_ends * b / 2
  - name: surface_pressure
    label: Surface pressure
    when: given(torque) and not given(by_b)
    check: pressure <= p_allowed
    wrong: "The flanks are overloaded: the pressure is {value}, and {limit} is allowed."
    remedy: Take a longer hub and key, or a thicker shaft. Where two keys are not enough, take a spline.
  - name: shearing
    label: Shear of the key
    when: given(torque, shear_allowed)
    check: shear <= shear_allowed
    wrong: "The key shears: the stress is {value}, and {limit} is allowed."
    remedy: Take a longer key or a stronger key steel.
  - name: designation
    label: Designation
    cases:
      - when: given(inch_name)
        formula: "'{inch_name} in'"
      - formula: "'{form} {b}x{h}x{length}'"

outputs:
  - designation
  - shape.round_ends
  - bearing_length
  - torque_per_pressure
  - pressure
  - shear
  - torque_allowed
  - limit
  - length_required
  - {p_governing: by_b.p_allowed}
  - by_b.used
  - by_b.required
  - by_b.pressure_peak
  - by_b.safety_equivalent
  - by_b.safety_peak
  - by_b.length_ratio
  - by_b.diameter_ratio
  - by_b.offset_ratio

terms:
  flanks: the flanks
  key_shear: shear of the key

examples:
  - given: {d: 50, b: 14, h: 9, t1: 5.5, length: 56, form: B, method: article, p_allowed: 1}
    expect: {torque_allowed: 7.70}
    source: >-
      Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i
      wielokarbowych”
