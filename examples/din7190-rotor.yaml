# A sleeve shrunk on a hollow rotor shaft, checked at rest and running warm.
rule: interference.check
title: Sleeve on a hollow rotor shaft
project: Spindle drive
part: SP-031
inputs:
  method: din7190
  d: 80
  shaft_bore: 36
  length: 60
  hub_outer: 130
  fit: H6/u5
  assembly: shrink
  shaft_rz: 2.5
  hub_rz: 4
  shaft_material: 42CrMo4
  hub_material: 42CrMo4
  torque: 1.8 kN·m
  speed: 9000
  temperature: 80
