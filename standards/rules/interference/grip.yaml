format: 2
id: interference.grip
version: 2
title: Friction
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017

take:
  - mounting
  - {rule: interference.materials, outputs: [against_steel, shaft_kind, shaft_group, hub_group]}
  - grip

steps:
  - refuse: (given(surface) or given(friction_group)) and method == 'classic'
    message: >-
      surface and friction_group pick a row of DIN 7190. Use method=din7190, or give friction.
  - name: classic
    when: not given(friction) and method == 'classic'
    lookup: interference.friction
    by: {against_steel: against_steel}
    optional: true
  - default: friction_group
    when: not given(friction) and method == 'din7190' and given(against_steel)
    cases:
      - when: shaft_kind == 'steel'
        formula: hub_group
      - formula: shaft_group
  - default: surface
    when: not given(friction) and method == 'din7190'
    cases:
      - when: assembly == 'press' and friction_group != 'bronze'
        formula: "'lubricated'"
      - formula: "'dry'"
  - name: pressed
    when: >-
      not given(friction) and given(friction_group) and assembly == 'press' and surface !=
      'oil_injection'
    lookup: din7190.friction_pressed
    by: {group: friction_group, surface: surface}
    optional: true
  - name: shrunk
    when: >-
      not given(friction) and given(friction_group) and (assembly != 'press' or surface ==
      'oil_injection')
    lookup: din7190.friction_shrunk
    by:
      against_steel: if(against_steel == 'copper', friction_group, against_steel)
      surface: surface
    optional: true
  - default: friction
    cases:
      - when: method == 'classic' and assembly == 'press'
        formula: classic.pressed
      - when: method == 'classic'
        formula: classic.shrunk
      - formula: first(pressed.slip, shrunk.least)
        note: the lower of the row's values
  - refuse: not given(friction)
    message: >-
      the method's table has no coefficient for these materials joined in this way. Give your own.

outputs: [friction]

examples:
  - given: {assembly: shrink, against_steel: steel, shaft_kind: steel, shaft_group: steel,
        hub_group: steel}
    expect: {friction: 0.140}
  - given: {method: din7190, against_steel: iron, shaft_kind: steel, shaft_group: steel,
        hub_group: grey_iron}
    expect: {friction: 0.050}
  - given: {against_steel: aluminium, shaft_kind: steel, shaft_group: steel, hub_group: aluminium}
    refused: Give your own
