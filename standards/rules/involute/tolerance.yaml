id: involute.tolerance
version: 1
internal: true
title: {en: Tolerance of the width, pl: Tolerancja szerokości}
source: {standard: ISO 4156}
include: [{rule: involute.basics, outputs: [teeth, module, pitch_diameter, unit_of_diameter, unit_of_width]}]
inputs:
  grade: {type: integer, choices: [4, 5, 6, 7], label: {en: Tolerance class, pl: Klasa dokładności}}
  length:
    {unit: mm, over: 0, up_to: 5000, optional: true, group: geometry, symbol: b, suspect: [{below: 0.5, meant: m}],
     label: {en: Spline length, pl: Długość wielowypustu},
     help: {en: By default half the pitch diameter., pl: Domyślnie połowa średnicy podziałowej.}}
steps:
  - {name: factors, lookup: involute.classes, by: {grade: grade}}
  - {name: length, formula: pitch_diameter / 2}
  - {name: total, symbol: T+λ, formula: factors.of_diameter * unit_of_diameter + factors.of_width * unit_of_width, label: {en: Total tolerance, pl: Tolerancja całkowita}}
  - {name: pitch, symbol: F_p, unit: µm, formula: factors.pitch_factor * sqrt(pi * pitch_diameter / 2 mm) + factors.pitch_base, label: {en: Total pitch deviation, pl: Całkowita odchyłka podziałki}}
  - {name: profile, symbol: F_α, unit: µm, formula: factors.profile_factor * module * (1 + 0.0125 * teeth) / 1 mm + factors.profile_base, label: {en: Total profile deviation, pl: Całkowita odchyłka zarysu}}
  - {name: helix, symbol: F_β, unit: µm, formula: factors.helix_factor * sqrt(length / 1 mm) + factors.helix_base, label: {en: Total helix deviation, pl: Całkowita odchyłka linii zęba}}
  - {name: allowance, symbol: λ, unit: µm, formula: 0.6 * sqrt(pitch^2 + profile^2 + helix^2), label: {en: Deviation allowance, pl: Tolerancja odchyłek kształtu}}
  - {name: machining, symbol: T, formula: total - allowance, label: {en: Machining tolerance, pl: Tolerancja wykonania}}
  - refuse: machining <= 0
    input: length
    message:
      en: "at this length the deviation allowance of {allowance} uses up the whole tolerance of {total}."
      pl: "przy tej długości odchyłki kształtu {allowance} zajmują całą tolerancję {total}."
outputs: [total, allowance, machining]
headline: [total]
examples:
  - {given: {teeth: 25, module: 1, pitch_diameter: 25, unit_of_diameter: 1.3408, unit_of_width: 0.5247, grade: 5}, expect: {total: 55.0, allowance: 22.6}}
