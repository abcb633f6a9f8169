# The small rule that the benchmark also writes for ZEN and in plain floats.
format: 2
id: benchmark.press_fit
version: 1
title: A press fit in twenty steps
source: {standard: Lamé's thick-walled cylinder}

inputs:
  d:
    unit: mm
    over: 0
  length:
    unit: mm
    over: 0
  outer:
    unit: mm
    over: 0
  bore:
    unit: mm
    min: 0
  w_min:
    unit: µm
  w_max:
    unit: µm
  torque:
    unit: N·m
    min: 0
  strength:
    unit: MPa
    over: 0

steps:
  - name: x_s
    formula: bore / d
  - name: x_h
    formula: d / outer
  - name: delta_s
    formula: (1 + x_s^2) / (1 - x_s^2)
  - name: delta_h
    formula: (1 + x_h^2) / (1 - x_h^2)
  - name: kappa
    unit: 1/MPa
    formula: (delta_s - 0.3) / 210000 MPa + (delta_h + 0.3) / 210000 MPa
  - name: loss
    formula: 1.2 * (3.2 µm + 3.2 µm)
  - name: p_min
    unit: MPa
    formula: (w_min - loss) / (d * kappa)
  - name: p_max
    unit: MPa
    formula: (w_max - loss) / (d * kappa)
  - name: area
    unit: mm²
    formula: pi * d * length
  - name: force
    unit: N
    formula: 2 * torque / d
  - name: p_required
    unit: MPa
    formula: 1.5 * force / (0.08 * area)
  - name: slip_force
    unit: N
    formula: 0.08 * p_min * area
  - name: slip_torque
    unit: N·m
    formula: slip_force * d / 2
  - name: hoop
    formula: p_max * delta_h
  - name: stress
    unit: MPa
    formula: sqrt(hoop^2 + hoop * p_max + p_max^2)
  - name: allowed
    formula: strength / 1.2
  - name: press_min
    unit: N
    formula: 0.06 * p_max * area
  - name: press_max
    unit: N
    formula: 0.22 * p_max * area
  - name: holds
    check: p_required <= p_min
  - name: bears
    check: stress <= allowed
