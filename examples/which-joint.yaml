# Every kind of joint on one shaft, against the torque that it must carry.
rule: joint.compare
title: Joint for the output gear
project: Conveyor gearbox
inputs:
  d: 50
  hub_length: 70
  hardness: treated
  duty: medium
  torque: 1500
