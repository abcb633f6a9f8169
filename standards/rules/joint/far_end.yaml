format: 2
id: joint.far_end
version: 1
title: The far end of a long joint
internal: true
description: >-
  A shaft twists, so little bears beyond twice its diameter. The usual allowable pressures leave room for
  that, until the first part would be pressed with more than S235JR or a weaker named part bears.
source: {standard: The project's own additions}

take:
  - {set: key_seat, inputs: [d]}
  - {rule: spline.flanks, inputs: [length, p_most], outputs: [pressure, p_allowed]}

inputs:
  pressure:
    optional: false

steps:
  - name: p_near
    label: Pressure if only twice the diameter bears
    symbol: p_2d
    unit: MPa
    formula: pressure * length / (2 * d)
  - name: far_end_idle
    doubt: pressure <= p_allowed and p_near > max(p_allowed, least(p_most, 210 MPa))
    message: >-
      The joint holds only if more than twice the shaft's diameter bears evenly, which a twisting shaft does
      not allow. Take a thicker shaft.

outputs: [p_near]

examples:
  - source: 78 MPa · 386 mm / (2 · 50 mm)
    given: {d: 50, length: 386, pressure: 78, p_allowed: 80}
    expect: {p_near: 301.1}
    doubts: [far_end_idle]
  - given: {d: 50, length: 265, pressure: 79, p_allowed: 80}
    doubts: []
  - given: {d: 50, length: 270, pressure: 79, p_allowed: 80}
    doubts: [far_end_idle]
