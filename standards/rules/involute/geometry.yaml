id: involute.geometry
version: 1
title: {en: Involute spline, pl: Wielowypust ewolwentowy}
description:
  en: >-
    Diameters, tooth limits and the measurement with pins to ISO 4156; or the nominal geometry of a
    size such as 120x3x38, where root_diameter and tip_diameter are the shaft's.
  pl: >-
    Średnice, wymiary graniczne zębów i pomiar przez wałeczki według ISO 4156 albo geometria nominalna
    wielkości typu 120x3x38, dla której root_diameter i tip_diameter dotyczą wałka.
source: {standard: "ISO 4156; GOST 6033", read_from: "Secondary sources; the formulas reproduce their worked examples"}
valid:
  en: >-
    ISO 4156: 6 to 100 teeth; modules 0.5–10 at 30° and 37.5°, and 0.25–2.5 at 45°; classes 4–7. The
    root diameters take the class 7 tolerance in every class, which is inferred from the examples.
    GOST 6033: the sizes of table involute.sizes.
  pl: >-
    ISO 4156: od 6 do 100 zębów; moduły 0,5–10 dla 30° i 37,5° oraz 0,25–2,5 dla 45°; klasy 4–7.
    Średnice dna wrębów mają w każdej klasie tolerancję klasy 7, co wywnioskowano z przykładów.
    GOST 6033: wielkości z tablicy involute.sizes.
errata:
  - en: The handbook allows module 0.25 for every profile. At 30° and 37.5° the modules start at 0.5.
    pl: Poradnik dopuszcza moduł 0,25 dla każdego zarysu. Dla 30° i 37,5° moduły zaczynają się od 0,5.
include:
  - {rule: involute.flank_centred, only: [spline, length, pin]}
  - {rule: involute.major_centred, only: [centring, own_size]}
steps:
  - name: written
    parse: spline
    patterns: ["{diameter:number}x{module:number}[x{teeth:integer}]"]
    units: {diameter: mm, module: mm}
    optional: true
    label: {en: Size as read, pl: Odczytana wielkość}
  - refuse: given(pin, written)
    message: {en: the measurement with pins needs an ISO 4156 designation., pl: pomiar przez wałeczki wymaga oznaczenia według ISO 4156.}
  - {name: iso, when: not given(written), call: involute.flank_centred, forward: [all]}
  - {name: nominal, when: given(written), call: involute.major_centred, forward: [all, written]}
  - {name: teeth, integer: true, symbol: z, formula: "first(iso.teeth, nominal.teeth)", label: {en: Number of teeth, pl: Liczba zębów}}
  - {name: module, symbol: m, formula: "first(iso.module, nominal.module)", label: {en: Module, pl: Moduł}}
  - {name: angle, symbol: α, formula: "first(iso.angle, nominal.angle)", label: {en: Pressure angle, pl: Kąt zarysu}}
  - {name: pitch_diameter, symbol: D, formula: "first(iso.pitch_diameter, nominal.pitch_diameter)", label: {en: Pitch diameter, pl: Średnica podziałowa}}
  - {name: base_diameter, decimals: 4, symbol: D_b, formula: "first(iso.base_diameter, nominal.base_diameter)", label: {en: Base diameter, pl: Średnica zasadnicza}}
  - {name: basic_width, decimals: 3, symbol: E, formula: "first(iso.basic_width, nominal.basic_width)", label: {en: Basic space width and tooth thickness, pl: Nominalna szerokość wrębu i grubość zęba}}
  - {name: root_diameter, decimals: 2, symbol: D_f, formula: "first(iso.named.root_diameter, nominal.shaft_root)", label: {en: "Root diameter (hub: greatest, shaft: least)", pl: "Średnica dna wrębu (tuleja: największa, wałek: najmniejsza)"}}
  - {name: tip_diameter, decimals: 2, symbol: D_t, formula: "first(iso.named.tip_diameter, nominal.shaft_tip)", label: {en: "Tip diameter (hub: least, shaft: greatest)", pl: "Średnica wierzchołków (tuleja: najmniejsza, wałek: największa)"}}
  - {name: hub_tip, decimals: 2, symbol: D_ii, formula: "first(iso.hub_tip, nominal.hub_tip)", label: {en: Tip diameter of the hub, pl: Średnica wierzchołków tulei}}
  - {name: shaft_tip, decimals: 2, symbol: D_ee, formula: "first(iso.shaft_tip, nominal.shaft_tip)", label: {en: Tip diameter of the shaft, pl: Średnica wierzchołków wałka}}
outputs:
  - iso.part
  - teeth
  - module
  - angle
  - pitch_diameter
  - base_diameter
  - basic_width
  - nominal.profile_shift
  - root_diameter
  - iso.named.root_nearest
  - iso.root_radius
  - iso.named.form_diameter
  - tip_diameter
  - iso.named.tip_farthest
  - iso.named.effective_min
  - iso.named.effective_max
  - iso.named.actual_min
  - iso.named.actual_max
  - iso.named.pin
  - iso.named.pins_min
  - iso.named.pins_max
  - iso.clearance_min
  - iso.clearance_max
  - nominal.hub_root
  - hub_tip
  - shaft_tip
  - iso.parts
headline: [pitch_diameter, root_diameter, form_diameter, tip_diameter, actual_min, actual_max, clearance_min, clearance_max]
examples:
  - source: ISO 4156, worked example
    given: {spline: EXT 25z x 1m x 30P x 4h}
    expect: {root_diameter: 23.26, form_diameter: 23.89, tip_diameter: 26.00, effective_min: 1.552, effective_max: 1.571, actual_min: 1.536, actual_max: 1.555}
  - source: ISO 4156, worked example
    given: {spline: INT 25z x 1m x 30P x 5H}
    expect: {root_diameter: 26.74, form_diameter: 26.20, tip_diameter: 24.09, effective_min: 1.571, effective_max: 1.603, actual_min: 1.593, actual_max: 1.626}
  - source: ISO 4156, worked example
    given: {spline: EXT 25z x 1m x 30P x 5js}
    expect: {root_diameter: 23.31, form_diameter: 23.93, tip_diameter: 26.00, effective_min: 1.566, effective_max: 1.599, actual_min: 1.544, actual_max: 1.576}
  - source: ISO 4156, measurement between pins
    given: {spline: INT 20z x 0.5m x 30P x 6H, pin: 1.00}
    expect: {pins_min: 8.326, pins_max: 8.417}
  - source: DIN 5480 geometry, worked example
    given: {spline: 120x3x38}
    expect: {profile_shift: 0.45, basic_width: 6.271, root_diameter: 113.40}
  - {given: {spline: EXT 5z x 1m x 30P x 4h}, refused: at least 6}
