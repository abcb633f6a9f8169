# Which fits hold a shrunk coupling hub that passes on 55 kW at 980 rpm?
rule: interference.design
title: Coupling hub on the motor shaft
project: Conveyor gearbox
part: CP-220
inputs:
  d: 60
  length: 75
  hub_outer: 100
  assembly: shrink
  shaft_material: 42CrMo4
  hub_material: C45+QT
  power: 55 kW
  speed: 980
