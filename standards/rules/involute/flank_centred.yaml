id: involute.flank_centred
version: 1
internal: true
title: {en: Flank-centred involute spline, pl: Wielowypust ewolwentowy osiowany na bokach}
source: {standard: ISO 4156}
include: [{rule: involute.member, only: [length, pin]}]
inputs:
  spline:
    {type: text, group: geometry,
     label: {en: Spline, pl: Wielowypust},
     help: {en: "ISO 4156: EXT 25z x 1m x 30P x 4h, INT … 5H or INT/EXT … 5H/5f. Centred on the major diameter: 120x3x38.", pl: "ISO 4156: EXT 25z x 1m x 30P x 4h, INT … 5H albo INT/EXT … 5H/5f. Osiowany na średnicy zewnętrznej: 120x3x38."}}
steps:
  - name: written
    parse: spline
    patterns:
      - >-
        [{part:INT/EXT|INT|EXT}]{teeth:integer}z x {module:number}m x {profile:30P|30R|37.5|37,5|45}[R]
        x {grade:integer}{letter:H|d|e|f|h|js|k}[/{shaft_grade:integer}{shaft_letter:H|d|e|f|h|js|k}][-][ISO 4156]
    units: {module: mm}
    label: {en: Designation as read, pl: Odczytane oznaczenie}
    expected:
      en: EXT 25z x 1m x 30P x 4h (profile 30P, 30R, 37.5 or 45; fit H, d, e, f, h, js or k), or 120x3x38
      pl: EXT 25z x 1m x 30P x 4h (zarys 30P, 30R, 37.5 albo 45; pasowanie H, d, e, f, h, js albo k) albo 120x3x38
  - name: part
    label: {en: Part, pl: Część}
    cases:
      - {when: given(written.shaft_letter), formula: "'INT/EXT'"}
      - {when: written.letter == 'H', formula: "'INT'"}
      - formula: "'EXT'"
  - refuse: first(written.part, part) != part or (part == 'INT/EXT' and (written.letter != 'H' or written.shaft_letter == 'H'))
    input: spline
    message:
      en: a hub (INT) takes H, a shaft (EXT) takes d, e, f, h, js or k, and a pair (INT/EXT) takes both, as in 5H/5f.
      pl: tuleja (INT) ma pole H, wałek (EXT) d, e, f, h, js albo k, a połączenie (INT/EXT) oba, np. 5H/5f.
  - {name: basics, call: involute.basics, forward: [written], with: {profile: "if(written.profile == '37,5', '37.5', written.profile)"}}
  - {name: hub, when: part != 'EXT', call: involute.member, forward: [basics, written, length, pin], label: {en: Hub (INT), pl: Tuleja (INT)}}
  - name: shaft
    when: part != 'INT'
    call: involute.member
    forward: [basics, length, pin]
    with: {grade: "first(written.shaft_grade, written.grade)", letter: "first(written.shaft_letter, written.letter)"}
    label: {en: Shaft (EXT), pl: Wałek (EXT)}
  - {name: mating_hub, when: part == 'EXT', call: involute.member, quiet: true, detail: true, forward: [basics, written], with: {letter: "'H'"}, label: {en: Mating hub, pl: Współpracująca tuleja}}
  - {name: hub_tip, decimals: 2, symbol: D_ii, formula: "first(hub.tip_diameter, mating_hub.tip_diameter)", label: {en: Tip diameter of the hub, pl: Średnica wierzchołków tulei}}
  - {name: shaft_tip, decimals: 2, symbol: D_ee, formula: "first(shaft.tip_diameter, basics.basic_tip)", label: {en: Tip diameter of the shaft, pl: Średnica wierzchołków wałka}}
  - {name: named, when: part != 'INT/EXT', formula: "first(hub, shaft)", label: {en: The part named, pl: Oznaczona część}}
  - name: parts
    when: part == 'INT/EXT'
    label: {en: Limits of both parts, pl: Wymiary graniczne obu części}
    search: {side: "['INT', 'EXT']"}
    steps: [{name: it, formula: "if(side == 'INT', hub, shaft)"}]
    give: [{part: side}, it.root_diameter, it.form_diameter, it.tip_diameter, it.effective_min, it.effective_max, it.actual_min, it.actual_max, it.pin, it.pins_min, it.pins_max]
    labels:
      part: {en: Part, pl: Część}
  - {name: clearance_min, when: part == 'INT/EXT', unit: µm, symbol: "c_v,min", formula: hub.effective_min - shaft.effective_max, label: {en: Least effective clearance, pl: Najmniejszy luz efektywny}}
  - {name: clearance_max, when: part == 'INT/EXT', unit: µm, symbol: "c_v,max", formula: hub.effective_max - shaft.effective_min, label: {en: Greatest effective clearance, pl: Największy luz efektywny}}
outputs: [part, basics.teeth, basics.module, basics.angle, basics.pitch_diameter, basics.base_diameter, basics.basic_width, basics.root_radius, hub_tip, shaft_tip, named, parts, clearance_min, clearance_max]
examples:
  - {given: {spline: INT/EXT 25z x 1m x 30P x 5H/5f}, expect: {clearance_min: 20.0, parts: 2}}
