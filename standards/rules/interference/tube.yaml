format: 2
id: interference.tube
version: 1
title: A hollow shaft under the fit and its loads
internal: true
description: >-
  The fit squeezes a tube while the loads twist and bend it. Together they must not make it yield, at its
  bore or at its surface, or it loses its grip. Each alone has been held to its own safety before.
source: {standard: The project's own additions; Lamé and von Mises}

take:
  - {set: drive, inputs: [k_a]}
  - {rule: interference.geometry, outputs: [x_shaft, delta_shaft]}
  - {rule: shaft.core, outputs: [modulus, core_shear, bending, tension]}
  - {rule: interference.tube_face, inputs: [tube_yield, pressure]}

steps:
  - name: bore
    label: At the shaft's bore
    call: interference.tube_face
    pass: [delta_shaft, tube_yield, pressure]
    with:
      squeeze: (delta_shaft + 1)^2
      normal: x_shaft * first(bending, 0 MPa) + first(tension, 0 MPa)
      shear: x_shaft * first(core_shear, 0 MPa)
  - name: surface
    label: At the shaft's surface
    call: interference.tube_face
    pass: [delta_shaft, tube_yield, pressure]
    with:
      squeeze: delta_shaft^2 - delta_shaft + 1
      normal: first(bending, 0 MPa) + first(tension, 0 MPa)
      shear: first(core_shear, 0 MPa)
  - name: p_tube
    label: Pressure that the loaded tube bears
    when: not given(pressure)
    symbol: p_tube
    formula: least(bore.p_face, surface.p_face)
  - name: tube_torque
    label: Torque that the squeezed tube bears
    when: given(pressure)
    symbol: T_tube
    unit: N·m
    formula: least(bore.shear_left / x_shaft, surface.shear_left) * modulus / k_a

outputs: [p_tube, tube_torque]

examples:
  - source: At the bore, √(305² − 3 · (0.8 · 100)²) / (2 / (1 − 0.8²))
    given: {x_shaft: 0.8, delta_shaft: 4.555556, modulus: 14490, core_shear: 100, tube_yield: 305}
    expect: {p_tube: 48.91}
