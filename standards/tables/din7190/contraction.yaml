format: 2
id: din7190.contraction
version: 2
title: Thermal contraction on cooling
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source

columns:
  family:
    label: Family
    type: text
  alpha:
    label: Contraction
    symbol: α_cold
    unit: 10⁻⁶/K

terms:
  steel: steel
  iron: cast iron

rows:
  - [steel, 8.5]
  - [iron, 8]
