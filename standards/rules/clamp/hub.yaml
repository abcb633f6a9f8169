format: 2
id: clamp.hub
version: 2
title: Forces in the hub
internal: true
source:
  standard: Textbook statics of clamped hubs
  read_from: >-
    Two sources agree on the clamping force, the slip torque, the pressure and the bending stress. The
    lever arms of the bending moment and the cosine spread have one source.

take:
  - {set: seat, inputs: [d, length]}
  - {rule: clamp.bolt, outputs: [preload_max]}

inputs:
  kind:
    label: Kind of hub
    type: text
    choices: [split, slotted]
    aliases: {two_piece: split, one_piece: slotted, slit: slotted}
    group: geometry
    help: "split: two halves, bolted on both sides. slotted: one piece with a slit."
  wall:
    label: Wall at the bore
    symbol: a
    unit: mm
    over: 0
    up_to: 10000
    suspect: [{below: 0.2, meant: m}]
    group: geometry
    help: The thinnest section of the hub around the shaft.
  bolts:
    label: Number of bolts
    symbol: n_b
    type: integer
    min: 1
    up_to: 40
    group: assembly
    help: All of them, on both sides of a split hub.
  bolt_distance:
    label: From the shaft's axis to a bolt's
    symbol: l_s
    unit: mm
    over: 0
    up_to: 20000
    group: geometry
  hinge_distance:
    label: From the shaft's axis to the hinge
    symbol: l_1
    unit: mm
    optional: true
    over: 0
    applies: kind == 'slotted'
    group: geometry
    advanced: true
    help: By default d/2, since the hub bends at the far side of its bore.
  contact:
    label: Contact with the shaft
    type: text
    choices: [line, cosine, uniform]
    default: line
    applies: kind == 'split'
    group: assembly
    advanced: true
    help: line is the safe end. Only a flexible hub with a tight bore bears all round.
  preload_min:
    label: Least preload of one bolt
    symbol: F_min
    unit: N

steps:
  - default: hinge_distance
    when: kind == 'slotted'
    formula: d / 2
  - name: leverage
    label: Clamping force over the bolts' force
    symbol: i
    ref: Textbook statics of clamped hubs, clamping force and pressure; two sources
    cases:
      - when: kind == 'slotted'
        formula: (hinge_distance + bolt_distance) / hinge_distance
      - formula: 1
  - name: clamping_force
    label: Least clamping force
    symbol: F_N
    formula: leverage * bolts * preload_min
    ref: Textbook statics of clamped hubs, clamping force and pressure; two sources
  - name: spread
    label: Factor for the spread of the pressure
    symbol: K
    ref: Textbook statics of clamped hubs, slip torque; two sources, but one for the cosine spread
    cases:
      - when: kind == 'slotted' or contact == 'line'
        formula: pi / 2
        note: line contact
      - when: contact == 'cosine'
        formula: pi^2 / 8
      - formula: 1
  - name: p_grip
    label: Uniform pressure that would grip as well
    symbol: p_eq
    unit: MPa
    formula: clamping_force / (spread * d * length)
    own: The slip torque is written as a pressure, so that it is checked as in a pressed seat.
  - name: pressure
    label: Mean pressure at the greatest preload
    symbol: p
    unit: MPa
    formula: leverage * bolts * preload_max / (d * length)
    ref: Textbook statics of clamped hubs, clamping force and pressure; two sources
  - name: modulus
    label: Section modulus of the wall
    symbol: W_b,h
    unit: mm³
    formula: length * wall^2 / 6
    own: "Plain geometry: the wall is a rectangle."
  - name: bending_stress
    label: Bending stress in the hub
    symbol: σ_b,h
    unit: MPa
    ref: Textbook statics of clamped hubs, bending of the hub; one source for the lever arms
    cases:
      - when: kind == 'slotted'
        formula: 0.3 * bolts * preload_max * bolt_distance / modulus
      - formula: 0.1 * bolts * preload_max * bolt_distance / modulus

outputs: [clamping_force, p_grip, pressure, bending_stress]

terms:
  split: split
  slotted: slotted
  line: along a line
  cosine: cosine spread
  uniform: uniform

examples:
  - source: 10 kN · 40 mm / 15 mm; 0.3 · 10 kN · 25 mm / 500 mm³
    given: {kind: slotted, d: 30, length: 30, wall: 10, bolts: 1, bolt_distance: 25, preload_min: 10000,
        preload_max: 10000}
    expect: {clamping_force: 26666.7, bending_stress: 150.0}
