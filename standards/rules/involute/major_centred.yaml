id: involute.major_centred
version: 1
internal: true
title: {en: Involute spline on a nominal diameter, pl: Wielowypust ewolwentowy o średnicy nominalnej}
source: {standard: "GOST 6033, with the geometry of DIN 5480; the handbook's chapter 11.2.2"}
inputs:
  diameter: {unit: mm, over: 0, label: {en: Nominal diameter, pl: Średnica nominalna}, symbol: D}
  module: {unit: mm, over: 0, label: {en: Module, pl: Moduł}, symbol: m}
  teeth: {type: integer, min: 6, optional: true, label: {en: Number of teeth, pl: Liczba zębów}, symbol: z}
  centring:
    {type: text, choices: [major, flank], default: major, group: fit, advanced: true,
     label: {en: Centring of a size such as 120x3x38, pl: Osiowanie wielkości typu 120x3x38},
     help: {en: Flank centring lowers the shaft's tips by 0.2 m., pl: "Osiowanie na bokach zmniejsza średnicę wierzchołków wałka o 0,2 m."}}
  own_size:
    {type: boolean, default: false, group: geometry, advanced: true,
     label: {en: A size of your own, pl: Własna wielkość},
     help: {en: Accepts a D x m x z that is not in the table., pl: Dopuszcza D x m x z spoza tablicy.}}
steps:
  - {name: size, when: not (own_size and given(teeth)), lookup: involute.sizes, by: {diameter: diameter, module: module}, optional: true}
  - name: near
    label: {en: Nearest standard sizes, pl: Najbliższe wielkości znormalizowane}
    when: not (own_size and given(teeth)) and (not given(size) or size.teeth != first(teeth, size.teeth))
    search: {row: {table: involute.sizes}}
    steps: [{name: name, formula: "'{row.diameter}x{row.module}x{row.teeth}'"}]
    give: [name]
    rank: [abs(row.diameter - diameter), abs(row.module - module)]
    limit: 3
  - refuse: given(near)
    input: diameter
    message:
      en: "this is not a standard size. Diameters run from 4 to 500 mm; the nearest are {near.name}. For a size of your own, write D x m x z and set own_size."
      pl: "to nie jest wielkość znormalizowana. Średnice obejmują od 4 do 500 mm; najbliższe to {near.name}. Dla własnej wielkości wpisz D x m x z i ustaw own_size."
  - {name: teeth, formula: size.teeth}
  - {name: angle, unit: °, symbol: α, formula: 30°, label: {en: Pressure angle, pl: Kąt zarysu}}
  - {name: pitch_diameter, symbol: d, formula: module * teeth, label: {en: Pitch diameter, pl: Średnica podziałowa}}
  - {name: base_diameter, symbol: d_b, formula: pitch_diameter * cos(angle), label: {en: Base diameter, pl: Średnica zasadnicza}}
  - {name: profile_shift, symbol: x, formula: (diameter - pitch_diameter - 1.1 * module) / (2 * module), label: {en: Profile shift factor, pl: Współczynnik przesunięcia zarysu}}
  - refuse: not given(size) and not -0.0501 <= profile_shift <= 0.4501
    input: teeth
    message:
      en: "the profile shift comes to {profile_shift}, outside the range from -0.05 to 0.45."
      pl: "współczynnik przesunięcia wynosi {profile_shift}, poza zakresem od -0,05 do 0,45."
  - {name: basic_width, decimals: 3, symbol: s, formula: module * (pi / 2 + 2 * profile_shift * tan(angle)), label: {en: Basic space width and tooth thickness, pl: Nominalna szerokość wrębu i grubość zęba}}
  - {name: hub_tip, symbol: D_a, formula: diameter - 2 * module, label: {en: Tip diameter of the hub, pl: Średnica wierzchołków tulei}}
  - {name: shaft_root, symbol: d_f, formula: diameter - 2.2 * module, label: {en: Root diameter of the shaft, pl: Średnica dna wrębów wałka}}
  - name: shaft_tip
    symbol: d_a
    label: {en: Tip diameter of the shaft, pl: Średnica wierzchołków wałka}
    cases: [{when: centring == 'flank', formula: diameter - 0.2 * module}, {formula: diameter}]
  - {name: hub_root, symbol: D_f, formula: diameter, label: {en: Root diameter of the hub, pl: Średnica dna wrębów tulei}}
  - name: nominal_only
    warn: "true"
    message:
      en: The involute spline of {diameter} has nominal dimensions only; the sources lack its fits.
      pl: Wielowypust ewolwentowy {diameter} ma tylko wymiary nominalne; źródła nie podają jego pasowań.
outputs: [teeth, module, angle, pitch_diameter, base_diameter, profile_shift, basic_width, hub_root, hub_tip, shaft_root, shaft_tip]
terms:
  major: {en: major diameter, pl: średnica zewnętrzna}
  flank: {en: flanks, pl: boki zębów}
examples:
  - {given: {diameter: 120, module: 3, centring: flank}, expect: {teeth: 38, shaft_tip: 119.4, hub_tip: 114}}
