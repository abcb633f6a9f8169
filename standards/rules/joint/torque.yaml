format: 2
id: joint.torque
version: 3
title: Torque
internal: true
source: {standard: The project's own additions; plain statics}

take:
  - {set: drive, inputs: [torque, power, speed]}

steps:
  - refuse: given(power, torque)
    message: give the torque, or power and speed, but not both.
  - refuse: given(power) and first(speed, 0) == 0
    input: speed
    message: a power needs a speed over 0.
  - default: torque
    when: given(power)
    formula: power / speed
    own: It follows from the definition of these quantities.

outputs: [torque]

examples:
  - source: 15 kW / (2π · 960/60 s)
    given: {power: 15, speed: 960}
    expect: {torque: 149.2}
