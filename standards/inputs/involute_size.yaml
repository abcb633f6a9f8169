format: 2
id: inputs.involute_size
version: 1
title: An involute spline and its measuring pin

inputs:
  spline:
    label: Spline
    type: text
    group: geometry
    help: >-
      DIN 5480: W 40x2x18x8f, N 40x2x18x9H or 40x2x18x9H/8f. ISO 4156: EXT 25z x 1m x 30P x 4h, INT
      … 5H or INT/EXT … 5H/5f. Centred on the major diameter: 120x3x38. ANSI B92.1: 24T 16/32, then
      perhaps 37.5 or 45, fillet root, major diameter fit.
  pin:
    label: Pin diameter
    symbol: D_R
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: By default one that touches near the middle of the flank.
