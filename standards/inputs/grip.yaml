format: 2
id: inputs.grip
version: 2
title: Friction of an interference joint

inputs:
  friction:
    label: Friction coefficient
    symbol: μ
    headings: [Coefficient of friction, mu, Reibwert, Haftbeiwert, Tarcie]
    optional: true
    over: 0
    up_to: 1
    group: assembly
    help: By default from the method's table, by materials and assembly.
  surface:
    label: Surfaces (DIN 7190)
    type: text
    choices: [lubricated, dry, degreased, oil_injection]
    optional: true
    applies: not given(friction)
    group: assembly
    advanced: true
    help: By default lubricated when pressed, and dry when shrunk.
  friction_group:
    label: Friction group (DIN 7190)
    type: text
    choices: [e335, s235, steel, grey_iron, ductile_iron, cast_aluminium, bronze, brass]
    optional: true
    applies: not given(friction)
    group: assembly
    advanced: true
    help: The part that is paired with steel; by default from its material.
