format: 2
id: inputs.key_rating
version: 1
title: What a key is rated by

take: [key_pressure, shaft, hub, key_method_b]

inputs:
  shear_allowed:
    label: Allowable shear stress
    symbol: τ_all
    unit: MPa
    optional: true
    min: 0.1
    up_to: 5000
    group: safety
    advanced: true
    help: By default from the key's material. Pressure governs a standard key.
