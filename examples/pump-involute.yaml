# The drive end of a hydraulic pump.
rule: involute.check
title: Pump drive spline
project: Power pack
part: HP-118
inputs:
  spline: INT/EXT 25z x 1m x 30P x 5H/5f
  length: 25
  torque: 280
  k_a: 1.5
  hardness: treated
  shaft_material: 42CrMo4
