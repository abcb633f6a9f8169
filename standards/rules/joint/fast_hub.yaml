format: 2
id: joint.fast_hub
version: 1
title: A grooved hub at speed
internal: true
description: >-
  The hub is taken as a full disc. Its grooves and the forces in them add a stress that no source rates,
  so rotation may take only half of its strength without a doubt. A hub that is not named is of S235JR.
source: {standard: The project's own additions}

take:
  - {set: seat, inputs: [d, hub_outer]}
  - {set: drive, inputs: [speed]}
  - {rule: joint.part, outputs: [strength, brittle, trust, density, nu]}

inputs:
  speed:
    optional: false
  hub_named:
    label: The hub's strength is known
    type: boolean

steps:
  - name: spin
    call: joint.spin
    pass: [d, hub_outer, density, nu]
    with: {omega: speed}
  - name: usual
    call: joint.safety
    pass: [brittle]
    detail: true
  - name: allowed
    label: Allowed stress of the hub
    symbol: k_h
    formula: strength / usual.safety
  - name: rotation
    label: The hub bears its own rotation
    when: hub_named or spin.stress <= allowed
    check: spin.stress <= allowed
    wrong: "Rotation alone overstresses the hub: the stress is {value}, and {limit} is allowed."
    remedy: Lower the speed, or take a smaller or stronger hub.
  - name: fast_hub
    doubt: spin.stress > trust * allowed / 2 and (spin.stress <= allowed or not hub_named)
    message: >-
      Rotation alone puts {spin.stress} on the hub, which may burst at a groove. Give a stronger
      hub_material, a smaller hub_outer or a lower speed.

outputs: [spin.stress]

examples:
  - source: 7850 kg/m³ · (1000/s)² · (3.3 · (0.4 m)² + 0.7 · (0.1 m)²) / 16, which is over 305 / 1.2
    given: {d: 100, hub_outer: 400, speed: 9549.3, density: 7850, nu: 0.3, strength: 305, brittle: false,
        trust: 1, hub_named: true}
    expect: {stress: 262.5}
    fails: [rotation]
