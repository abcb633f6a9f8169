id: involute.member
version: 1
internal: true
title: {en: Limits of one part, pl: Wymiary graniczne jednej części}
source: {standard: ISO 4156}
include:
  - {rule: involute.basics, outputs: [teeth, module, angle, root, form_height, tip_grade, pitch_diameter, base_diameter, basic_width, basic_tip, unit_of_diameter, unit_of_width]}
  - {rule: involute.tolerance, only: [grade, length]}
inputs:
  letter: {type: text, label: {en: Fit letter, pl: Litera pasowania}}
  pin:
    {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: D_R,
     label: {en: Pin diameter, pl: Średnica wałeczka pomiarowego},
     help: {en: By default the pin that touches near the pitch circle., pl: Domyślnie wałeczek stykający się blisko średnicy podziałowej.}}
steps:
  - {name: external, formula: letter != 'H', label: {en: It is the shaft, pl: To jest wałek}}
  - {name: own, call: involute.tolerance, forward: [all]}
  - {name: coarsest, call: involute.tolerance, detail: true, forward: [all], with: {grade: 7, length: none}, label: {en: "Class 7, which sets the root's tolerance", pl: "Klasa 7, określająca tolerancję dna wrębu"}}
  - {name: iso, when: "letter in ['d', 'e', 'f']", call: fit.fundamental, detail: true, with: {size: pitch_diameter, letter: letter, grades: "'all'"}}
  - name: shift
    symbol: es
    label: {en: Fundamental deviation, pl: Odchyłka podstawowa}
    cases:
      - {when: given(iso), formula: iso.deviation}
      - {when: letter == 'js', formula: "ceil(own.total / 2, 1 µm)"}
      - {when: letter == 'k', formula: own.total}
      - formula: 0 µm
  - section: {en: Width, pl: Szerokość}
  - name: effective_max
    unit: mm
    decimals: 3
    symbol: "S_v,max"
    label: {en: Greatest effective width, pl: Największa szerokość efektywna}
    cases: [{when: external, formula: basic_width + shift}, {formula: basic_width + own.machining}]
  - {name: effective_min, unit: mm, decimals: 3, symbol: "S_v,min", formula: effective_max - own.machining, label: {en: Least effective width, pl: Najmniejsza szerokość efektywna}}
  - name: actual_max
    unit: mm
    decimals: 3
    symbol: S_max
    label: {en: Greatest actual width, pl: Największa szerokość rzeczywista}
    cases: [{when: external, formula: effective_max - own.allowance}, {formula: effective_max + own.allowance}]
  - {name: actual_min, unit: mm, decimals: 3, symbol: S_min, formula: actual_max - own.machining, label: {en: Least actual width, pl: Najmniejsza szerokość rzeczywista}}
  - section: {en: Diameters, pl: Średnice}
  - name: root_nearest
    unit: mm
    decimals: 2
    symbol: "D_f,0"
    label: {en: "Root diameter, most material", pl: "Średnica dna wrębu, najwięcej materiału"}
    cases:
      - {when: external, formula: module * (teeth - root) + shift / tan(angle)}
      - formula: module * (teeth + root)
  - name: root_diameter
    unit: mm
    decimals: 2
    symbol: D_f
    label: {en: "Root diameter, least material", pl: "Średnica dna wrębu, najmniej materiału"}
    cases:
      - {when: external, formula: root_nearest - coarsest.total / tan(angle)}
      - formula: root_nearest + coarsest.total / tan(angle)
  - {name: shaft_form, call: involute.form, forward: [all]}
  - name: form_diameter
    unit: mm
    decimals: 2
    symbol: D_F
    label: {en: Form diameter, pl: Średnica początku ewolwenty}
    cases: [{when: external, formula: shaft_form.diameter}, {formula: basic_tip + 0.2 * module}]
  - name: tip_diameter
    unit: mm
    decimals: 2
    symbol: D_t
    label: {en: "Tip diameter, most material", pl: "Średnica wierzchołków, najwięcej materiału"}
    cases:
      - {when: external, formula: "basic_tip + min(shift, 0 µm) / tan(angle)"}
      - formula: shaft_form.diameter + 0.2 * module
  - {name: tip, call: fit.tolerance, detail: true, with: {size: tip_diameter, grade: tip_grade}}
  - name: tip_farthest
    unit: mm
    decimals: 2
    symbol: "D_t,1"
    label: {en: "Tip diameter, least material", pl: "Średnica wierzchołków, najmniej materiału"}
    cases: [{when: external, formula: tip_diameter - tip.tolerance}, {formula: tip_diameter + tip.tolerance}]
  - section: {en: Measurement with pins, pl: Pomiar przez wałeczki}
  - {name: pin_given, formula: given(pin), label: {en: The pin was given, pl: Podano wałeczek}}
  - name: pin
    cases:
      - {when: external, formula: "ceil(base_diameter * (tan(angle + 90° / teeth) - tan(angle)), 0.01 mm)"}
      - formula: ceil(base_diameter * (tan(angle) - tan(angle - 90° / teeth)), 0.01 mm)
  - {name: least, call: involute.pins, forward: [all], with: {width: actual_min}, label: {en: At the least width, pl: Dla najmniejszej szerokości}}
  - {name: most, call: involute.pins, detail: true, forward: [all], with: {width: actual_max}, label: {en: At the greatest width, pl: Dla największej szerokości}}
  - name: on_flank
    label: {en: The pins touch the involute, pl: Wałeczki stykają się z ewolwentą}
    formula: >-
      given(least.contact, most.contact)
      and min(form_diameter, tip_farthest) < min(least.contact, most.contact)
      and max(least.contact, most.contact) < max(form_diameter, tip_farthest)
  - refuse: pin_given and not on_flank
    input: pin
    message: {en: "a pin of {pin} does not touch the involute flanks. Leave it out to get one that does.", pl: "wałeczek {pin} nie styka się z ewolwentą. Pomiń go, a zostanie dobrany."}
  - {name: pins_min, when: on_flank, decimals: 3, symbol: M_min, formula: least.measure, label: {en: Least dimension with pins, pl: Najmniejszy wymiar przez wałeczki}}
  - {name: pins_max, when: on_flank, decimals: 3, symbol: M_max, formula: most.measure, label: {en: Greatest dimension with pins, pl: Największy wymiar przez wałeczki}}
  - name: pin_hidden
    warn: on_flank and if(external, least.reach <= tip_diameter, most.reach >= tip_diameter)
    message: {en: "A pin of {pin} does not stand clear of the tips; take a thicker one.", pl: "Wałeczek {pin} nie wystaje ponad wierzchołki; weź grubszy."}
  - name: no_pin
    warn: not on_flank
    message: {en: The usual pin misses the involute at this size; give one as `pin`., pl: Zwykły wałeczek nie trafia w ewolwentę dla tej wielkości; podaj własny jako `pin`.}
outputs: [root_diameter, root_nearest, form_diameter, tip_diameter, tip_farthest, effective_min, effective_max, actual_min, actual_max, pin, pins_min, pins_max]
examples:
  - given: {teeth: 25, module: 1, angle: 30, root: 1.5, form_height: 0.6, tip_grade: 11, pitch_diameter: 25, base_diameter: 21.6506, basic_width: 1.5708,
            basic_tip: 26, unit_of_diameter: 1.3408, unit_of_width: 0.5247, grade: 5, letter: H}
    expect: {root_diameter: 26.74, tip_diameter: 24.09}
