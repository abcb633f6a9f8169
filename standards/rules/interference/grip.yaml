id: interference.grip
version: 1
internal: true
title: {en: Friction, pl: Tarcie}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017"}
include:
  - {rule: interference.smoothing, only: [method, assembly]}
  - {rule: interference.materials, outputs: [against_steel, shaft_kind, shaft_group, hub_group]}
inputs:
  friction:
    {over: 0, up_to: 1, optional: true, group: assembly, symbol: μ,
     label: {en: Friction coefficient, pl: Współczynnik tarcia},
     help: {en: "By default from the method's table, by materials and assembly.", pl: "Domyślnie z tablicy metody, według materiałów i sposobu montażu."}}
  surface:
    {type: text, choices: [lubricated, dry, degreased, oil_injection], optional: true, group: assembly, advanced: true,
     label: {en: Surfaces (DIN 7190), pl: Stan powierzchni (DIN 7190)},
     help: {en: "By default lubricated when pressed, and dry when shrunk.", pl: Domyślnie smarowane przy wtłaczaniu i suche przy skurczu.}}
  friction_group:
    {type: text, choices: [e335, s235, steel, grey_iron, ductile_iron, cast_aluminium, bronze, brass], optional: true, group: assembly, advanced: true,
     label: {en: Friction group (DIN 7190), pl: Grupa tarcia (DIN 7190)},
     help: {en: The part that is paired with steel; by default from its material., pl: Część współpracująca ze stalą; domyślnie według jej materiału.}}
steps:
  - refuse: (given(surface) or given(friction_group)) and method == 'classic'
    message:
      en: surface and friction_group pick a row of DIN 7190. Use method=din7190, or give friction.
      pl: surface i friction_group wybierają wiersz z DIN 7190. Użyj method=din7190 albo podaj friction.
  - {name: classic, when: not given(friction) and method == 'classic', lookup: interference.friction, by: {against_steel: against_steel}, optional: true}
  - name: friction_group
    when: not given(friction) and method == 'din7190' and given(against_steel)
    cases:
      - {when: shaft_kind == 'steel', formula: hub_group}
      - formula: shaft_group
  - name: surface
    when: not given(friction) and method == 'din7190'
    cases:
      - {when: assembly == 'press' and friction_group != 'bronze', formula: "'lubricated'"}
      - formula: "'dry'"
  - name: pressed
    when: not given(friction) and given(friction_group) and assembly == 'press' and surface != 'oil_injection'
    lookup: din7190.friction_pressed
    by: {group: friction_group, surface: surface}
    optional: true
  - name: shrunk
    when: not given(friction) and given(friction_group) and (assembly != 'press' or surface == 'oil_injection')
    lookup: din7190.friction_shrunk
    by: {against_steel: "if(against_steel == 'copper', friction_group, against_steel)", surface: surface}
    optional: true
  - name: friction
    cases:
      - {when: method == 'classic' and assembly == 'press', formula: classic.pressed}
      - {when: method == 'classic', formula: classic.shrunk}
      - {formula: "first(pressed.slip, shrunk.least)", note: {en: the lower of the row's values, pl: niższa z wartości w wierszu}}
  - refuse: not given(friction)
    message:
      en: the method's table has no coefficient for these materials joined in this way. Give your own.
      pl: tablica metody nie ma współczynnika dla tych materiałów i tego montażu. Podaj własny.
outputs: [friction]
examples:
  - {given: {assembly: shrink, against_steel: steel, shaft_kind: steel, shaft_group: steel, hub_group: steel}, expect: {friction: 0.140}}
  - {given: {method: din7190, against_steel: iron, shaft_kind: steel, shaft_group: steel, hub_group: grey_iron}, expect: {friction: 0.050}}
  - {given: {against_steel: aluminium, shaft_kind: steel, shaft_group: steel, hub_group: aluminium}, refused: Give your own}
