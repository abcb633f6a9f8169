id: involute.basics
version: 1
internal: true
title: {en: Basic dimensions, pl: Wymiary podstawowe}
source: {standard: ISO 4156}
inputs:
  teeth: {type: integer, min: 6, up_to: 100, symbol: z, label: {en: Number of teeth, pl: Liczba zębów}}
  module: {unit: mm, symbol: m, label: {en: Module, pl: Moduł}}
  profile: {type: text, label: {en: Profile, pl: Zarys}}
steps:
  - {name: rack, lookup: involute.profiles, by: {profile: profile}}
  - {name: series, lookup: involute.modules, by: {module: module}, missing: {en: not a module of ISO 4156., pl: to nie jest moduł według ISO 4156.}}
  - refuse: not rack.module_min <= module <= rack.module_max
    input: module
    message:
      en: "the profile {profile} takes modules from {rack.module_min} to {rack.module_max}; got {module}."
      pl: "zarys {profile} ma moduły od {rack.module_min} do {rack.module_max}; podano {module}."
  - {name: pitch_diameter, symbol: D, formula: module * teeth, label: {en: Pitch diameter, pl: Średnica podziałowa}}
  - {name: base_diameter, symbol: D_b, formula: pitch_diameter * cos(rack.angle), label: {en: Base diameter, pl: Średnica zasadnicza}}
  - {name: basic_width, symbol: E, formula: pi * module / 2, label: {en: Basic space width and tooth thickness, pl: Nominalna szerokość wrębu i grubość zęba}}
  - {name: root_radius, symbol: ρ_f, formula: rack.root_radius * module, label: {en: Root radius, pl: Promień dna wrębu}}
  - {name: basic_tip, symbol: D_a, formula: module * (teeth + rack.tip), label: {en: Basic major diameter of the shaft, pl: Nominalna średnica zewnętrzna wałka}}
  - {name: of_diameter, call: involute.unit, with: {size: pitch_diameter}, label: {en: Tolerance unit of the diameter, pl: Jednostka tolerancji średnicy}}
  - {name: of_width, call: involute.unit, with: {size: basic_width}, label: {en: Tolerance unit of the width, pl: Jednostka tolerancji szerokości}}
  - {name: unit_of_diameter, symbol: i_D, formula: of_diameter.tolerance_unit, label: {en: Tolerance unit of the diameter, pl: Jednostka tolerancji średnicy}}
  - {name: unit_of_width, symbol: i_E, formula: of_width.tolerance_unit, label: {en: Tolerance unit of the width, pl: Jednostka tolerancji szerokości}}
outputs: [teeth, module, rack.angle, rack.root, rack.form_height, series.tip_grade, pitch_diameter, base_diameter, basic_width, root_radius, basic_tip, unit_of_diameter, unit_of_width]
examples:
  - {given: {teeth: 25, module: 1, profile: 30P}, expect: {base_diameter: 21.6506, basic_width: 1.571}}
  - {given: {teeth: 25, module: 0.25, profile: 30P}, refused: from 0.5 mm}
