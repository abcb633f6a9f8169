# A hardened change gear that is shifted along its shaft only when unloaded.
rule: spline.check
title: Change gear on its splined shaft
project: Lathe headstock
part: HS-407
inputs:
  spline: d-8x42H7/f7x48H10/a11x8H9/d10
  length: 66
  torque: 520
  motion: sliding_unloaded
  hardness: treated
