id: spline.static_moment
version: 1
internal: true
title: {en: Static moment of the flanks, pl: Statyczny moment powierzchni roboczych}
source: {standard: "The handbook's chapter 11.2.1"}
inputs:
  teeth: {type: integer, symbol: N, label: {en: Number of teeth, pl: Liczba zębów}}
  height: {unit: mm, over: 0, symbol: h, label: {en: Bearing height, pl: Wysokość robocza zęba}}
  mean_diameter: {unit: mm, symbol: d_m, label: {en: Mean diameter, pl: Średnica średnia}}
steps:
  - name: static_moment
    unit: mm³/mm
    symbol: S_F
    formula: mean_diameter * height * teeth / 2
    label: {en: Static moment of the flanks per length, pl: Jednostkowy statyczny moment powierzchni roboczych}
examples:
  - {given: {teeth: 8, height: 2, mean_diameter: 55}, expect: {static_moment: 440}}
