format: 2
id: pin.geometry
version: 1
title: Sections that carry the torque
internal: true
description: Each stress is the torque over a first moment of area about the shaft's axis.
source:
  standard: Textbook statics of pinned joints
  read_from: >-
    Two sources agree on a cross pin's shear. The rest has one source, and was derived again from
    statics. The term for a hollow shaft is derived only.

take:
  - {set: key_seat, inputs: [d]}
  - {rule: pin.allowable, inputs: [pin]}
  - {set: hub, inputs: [hub_outer]}
  - {set: shaft, inputs: [shaft_bore]}

inputs:
  kind:
    label: Kind of pin
    type: text
    choices: [cross, longitudinal]
    aliases: {radial: cross, transverse: cross, axial: longitudinal}
    default: cross
    group: geometry
    help: "cross: through hub and shaft. longitudinal: along the seam between them."
  length:
    label: Bearing length of the pin
    symbol: l
    unit: mm
    optional: true
    over: 0
    suspect: [{below: 0.5, meant: m}]
    applies: kind == 'longitudinal'
    group: geometry
    help: Of a longitudinal pin, without its chamfers; usually 1–1.5 d.

steps:
  - refuse: pin > 0.4 * d
    input: pin
    message: the method covers pins of up to 0.4 times the shaft's diameter of {d}; got {pin}.
  - refuse: kind == 'cross' and not given(hub_outer)
    input: hub_outer
    message: a cross pin needs the hub's outer diameter.
  - refuse: kind == 'longitudinal' and not (given(length) and length <= 2 * d)
    input: length
    message: a longitudinal pin needs its length, of up to twice the shaft's diameter of {d}.
  - refuse: shaft_bore >= d - if(kind == 'cross', pin / 2, pin)
    message: a bore of {shaft_bore} leaves too thin a wall for a pin of {pin} in a shaft of {d}.
  - name: shaft_moment
    label: Bearing area in the shaft times its radius
    symbol: S_s
    unit: mm³
    cases:
      - when: kind == 'cross'
        formula: pin * (d^3 - shaft_bore^3) / (6 * d)
      - formula: pin * d * length / 4
  - name: hub_moment
    label: Bearing area in the hub times its radius
    symbol: S_h
    unit: mm³
    cases:
      - when: kind == 'cross'
        formula: pin * (min(hub_outer, 2.5 * d)^2 - d^2) / 4
        note: the pin bends, so no more than 2.5 d of the hub counts
      - formula: shaft_moment
  - name: shear_moment
    label: Sheared area times its radius
    symbol: S_τ
    unit: mm³
    cases:
      - when: kind == 'cross'
        formula: pi * pin^2 * d / 4
      - formula: pin * d * length / 2

terms:
  cross: cross pin
  longitudinal: longitudinal pin

examples:
  - source: 8 · 32² / 6, 8 · 3072 / 4 and π · 64 · 8 mm³
    given: {d: 32, pin: 8, hub_outer: 64}
    expect: {shaft_moment: 1365.3, hub_moment: 6144.0, shear_moment: 1608.5}
