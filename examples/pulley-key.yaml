# The shortest key for a belt pulley that sees moderate shocks.
rule: key.design
title: Key of the belt pulley
project: Conveyor gearbox
part: PL-012
inputs:
  d: 50
  hub_length: 80
  torque: 350
  k_a: 1.25
