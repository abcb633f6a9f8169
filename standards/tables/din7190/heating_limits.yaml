id: din7190.heating_limits
version: 1
title: {en: Highest joining temperature of a hub, pl: Najwyższa temperatura nagrzania piasty}
description:
  en: The class `structural` covers structural steel, cast steel and ductile iron.
  pl: Klasa `structural` obejmuje stal konstrukcyjną, staliwo i żeliwo sferoidalne.
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source
columns:
  treatment: {type: text, label: {en: Heating class, pl: Klasa nagrzewania}}
  temperature: {unit: °C, symbol: T_max, label: {en: Highest temperature, pl: Najwyższa temperatura}}
invariants:
  - not given(previous) or temperature < previous.temperature
terms:
  quenched_tempered: {en: quenched and tempered, pl: ulepszona cieplnie}
  structural: {en: structural, pl: konstrukcyjna}
  surface_hardened: {en: surface hardened, pl: hartowana powierzchniowo}
  case_hardened: {en: case hardened, pl: nawęglana}
rows:
  - [structural, 350]
  - [quenched_tempered, 300]
  - [surface_hardened, 250]
  - [case_hardened, 200]
