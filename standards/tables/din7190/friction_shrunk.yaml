format: 2
id: din7190.friction_shrunk
version: 2
title: Friction of shrunk and oil-injected joints
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source

columns:
  against_steel:
    label: Steel against
    type: text
  surface:
    label: Surfaces
    type: text
  least:
    label: Least
    symbol: ν_min
  most:
    label: Most
    symbol: ν_max
key: [against_steel, surface]
invariants:
  - 0 < least <= most

terms:
  steel: steel
  iron: cast iron
  aluminium: aluminium alloy
  brass: brass
  dry: dry
  degreased: degreased
  oil_injection: oil injection

rows:
  - [steel, dry, 0.14, 0.14]
  - [steel, degreased, 0.20, 0.20]
  - [steel, oil_injection, 0.12, 0.12]
  - [iron, oil_injection, 0.10, 0.10]
  - [aluminium, dry, 0.10, 0.15]
  - [brass, dry, 0.17, 0.25]
