# A lever that is set in steps on its shaft.
rule: serration.check
title: Torsion bar lever
project: Trailer suspension
part: TS-009
inputs:
  serration: 45x50
  length: 66
  torque: 2.4 kN·m
  duty: heavy
  hardness: treated
  shaft_material: 42CrMo4
