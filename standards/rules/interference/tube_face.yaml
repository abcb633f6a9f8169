format: 2
id: interference.tube_face
version: 1
title: One face of a squeezed tube
internal: true
description: >-
  By von Mises, c p² + (δ + 1) σ p + σ² + 3 τ² = Re². The normal stress is taken as tension, which is the
  worse beside a squeeze. This is solved for the pressure, or for the shear if a pressure is given.
source: {standard: The project's own additions; Lamé and von Mises}

take:
  - {rule: interference.geometry, outputs: [delta_shaft]}

inputs:
  tube_yield:
    label: Sure yield strength of the tube
    symbol: R_e
    unit: MPa
  squeeze:
    label: Square of the equivalent stress over the pressure
    symbol: c
  normal:
    label: Normal stress
    symbol: σ
    unit: MPa
  shear:
    label: Torsion stress
    symbol: τ
    unit: MPa
  pressure:
    label: Greatest pressure
    symbol: p
    unit: MPa
    optional: true

steps:
  - name: p_face
    label: Pressure at which it yields
    when: not given(pressure)
    symbol: p_y
    unit: MPa
    formula: >-
      (sqrt(((delta_shaft + 1) * normal)^2 + 4 * squeeze * max(tube_yield^2 - normal^2 - 3 * shear^2, 0)) -
      (delta_shaft + 1) * normal) / (2 * squeeze)
  - name: shear_left
    label: Torsion stress at which it yields
    when: given(pressure)
    symbol: τ_y
    unit: MPa
    formula: >-
      sqrt(max(tube_yield^2 - squeeze * pressure^2 - (delta_shaft + 1) * normal * pressure - normal^2, 0)
      / 3)

examples:
  - source: A hoop stress of 4 · 60 MPa leaves √((300² − 240²) / 3)
    given: {delta_shaft: 3, squeeze: 16, normal: 0, shear: 0, tube_yield: 300, pressure: 60}
    expect: {shear_left: 103.9}
