id: din7190.friction_shrunk
version: 1
title: {en: Friction of shrunk and oil-injected joints, pl: Tarcie w połączeniach skurczowych i olejowych}
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source
columns:
  against_steel: {type: text, label: {en: Steel against, pl: Stal w parze z}}
  surface: {type: text, label: {en: Surfaces, pl: Powierzchnie}}
  least: {symbol: ν_min, label: {en: Least, pl: Najmniej}}
  most: {symbol: ν_max, label: {en: Most, pl: Najwięcej}}
key: [against_steel, surface]
invariants:
  - 0 < least <= most
terms:
  steel: {en: steel, pl: stal}
  iron: {en: cast iron, pl: żeliwo}
  aluminium: {en: aluminium alloy, pl: stop aluminium}
  brass: {en: brass, pl: mosiądz}
  dry: {en: dry, pl: suche}
  degreased: {en: degreased, pl: odtłuszczone}
  oil_injection: {en: oil injection, pl: montaż olejowy}
rows:
  - [steel, dry, 0.14, 0.14]
  - [steel, degreased, 0.20, 0.20]
  - [steel, oil_injection, 0.12, 0.12]
  - [iron, oil_injection, 0.10, 0.10]
  - [aluminium, dry, 0.10, 0.15]
  - [brass, dry, 0.17, 0.25]
