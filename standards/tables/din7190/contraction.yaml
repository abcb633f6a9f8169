id: din7190.contraction
version: 1
title: {en: Thermal contraction on cooling, pl: Współczynniki skurczu przy oziębianiu}
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source
columns:
  family: {type: text, label: {en: Family, pl: Rodzaj}}
  alpha: {unit: 10⁻⁶/K, symbol: α_cold, label: {en: Contraction, pl: Współczynnik skurczu}}
terms:
  steel: {en: steel, pl: stal}
  iron: {en: cast iron, pl: żeliwo}
rows:
  - [steel, 8.5]
  - [iron, 8]
