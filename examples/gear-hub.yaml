# A gear pressed on a gearbox shaft: does H7/s6 carry 200 N·m, and do the parts bear it?
rule: interference.check
title: Gear hub on the intermediate shaft
project: Conveyor gearbox
part: GB-104
inputs:
  d: 50
  length: 70
  hub_outer: 90
  fit: H7/s6
  assembly: press
  shaft_rz: 3.2
  hub_rz: 3.2
  shaft_material: C45+QT
  hub_material: C45+QT
  torque: 200 N·m
