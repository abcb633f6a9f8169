format: 2
id: joint.load_shares
version: 2
title: Fixed torque over a range of load shares
internal: true
source:
  standard: >-
    Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i
    wielokarbowych”

take:
  - {rule: joint.capacity, inputs: [d, method, k_a, spline_length, spline, involute, serration]}
  - {set: flank_duty, inputs: [duty, hardness]}
  - {set: shaft, inputs: [shaft_material, shaft_yield, shaft_bore, shaft_safety]}
  - hub

steps:
  - name: load_shares
    label: Fixed torque over a range of load shares
    search:
      share: range(0.4, 1, 0.1)
    steps:
      - name: straight
        call: joint.capacity
        pass: [d, method, k_a, duty, spline_length, spline, involute, serration, hub, hardness,
            shaft_material, shaft_yield, shaft_bore, shaft_safety]
        with:
          kind: "'straight_spline'"
          load_share: share
          torque: 0 N·m
        optional: true
      - name: curved
        call: joint.capacity
        pass: [d, method, k_a, duty, spline_length, spline, involute, serration, hub, hardness,
            shaft_material, shaft_yield, shaft_bore, shaft_safety]
        with:
          kind: "'involute_spline'"
          load_share: share
          torque: 0 N·m
        optional: true
      - name: serrated
        call: joint.capacity
        pass: [d, method, k_a, duty, spline_length, spline, involute, serration, hub, hardness,
            shaft_material, shaft_yield, shaft_bore, shaft_safety]
        with:
          kind: "'serration'"
          load_share: share
          torque: 0 N·m
        optional: true
      - name: phi
        label: Load share
        symbol: φ
        formula: share
      - name: straight_spline
        label: Straight-sided spline
        formula: straight.torque_allowed
      - name: involute_spline
        label: Involute spline
        formula: curved.torque_allowed
      - name: serrated_torque
        label: Serration
        formula: serrated.torque_allowed
    give:
      - {load_share: phi}
      - straight_spline
      - involute_spline
      - {serration: serrated_torque}

examples:
  - source: The 152.8 N·m per MPa of Chomka et al., at 60 MPa and a share of 0.4
    given: {d: 50, method: article, spline_length: 66, serration: 45x50}
    expect: {load_shares.0.serration: 3667}
    tolerance: 0.001
