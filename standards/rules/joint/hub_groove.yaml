format: 2
id: joint.hub_groove
version: 2
title: The hub's wall over a groove
internal: true
source: {standard: The project's own additions}

take:
  - {set: key_seat, inputs: [d]}
  - {set: hub, inputs: [hub_outer]}

inputs:
  hub_outer:
    optional: false
  depth:
    label: Keyway depth in the hub
    symbol: t_2
    unit: mm

steps:
  - name: outer_needed
    label: Outer diameter that the hub needs
    symbol: D_req
    formula: d + 3 * depth
    own: Nothing checks a hub against bursting, so a groove may take at most two thirds of its wall.
  - name: thin_over_groove
    doubt: d + 2 * depth < hub_outer < outer_needed
    own: Nothing checks a hub against bursting, so a groove may take at most two thirds of its wall.
    message: >-
      The groove takes over two thirds of the hub's wall, which may burst there. Take a hub_outer of at
      least {outer_needed}.

outputs: [outer_needed]

examples:
  - source: 20 + 3 · 2.5 mm
    given: {d: 20, depth: 2.5, hub_outer: 25.3}
    expect: {outer_needed: 27.5}
    doubts: [thin_over_groove]
  - given: {d: 20, depth: 2.5, hub_outer: 25}
    doubts: []
