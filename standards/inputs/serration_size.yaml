format: 2
id: inputs.serration_size
version: 2
title: Size of a serration

inputs:
  serration:
    label: Serration
    type: text
    optional: true
    suggest: serration.sizes
    group: geometry
    help: Inner x outer diameter, such as 45x50.
  teeth:
    label: Number of teeth
    symbol: z
    type: integer
    optional: true
    min: 8
    up_to: 500
    group: geometry
    advanced: true
    help: For a size given by its own dimensions.
  inner:
    label: Inner diameter
    symbol: D_0
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: The hub's tip diameter.
  outer:
    label: Outer diameter
    symbol: d_z
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: The shaft's tip diameter.
  pitch:
    label: Pitch diameter
    symbol: d_p
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: By default midway between the two.
