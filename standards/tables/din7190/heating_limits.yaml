format: 2
id: din7190.heating_limits
version: 2
title: Highest joining temperature of a hub
description: The class `structural` covers structural steel, cast steel and ductile iron.
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source

columns:
  treatment:
    label: Heating class
    type: text
  temperature:
    label: Highest temperature
    symbol: T_max
    unit: °C
invariants:
  - not given(previous) or temperature < previous.temperature

terms:
  quenched_tempered: quenched and tempered
  structural: structural
  surface_hardened: surface hardened
  case_hardened: case hardened

rows:
  - [structural, 350]
  - [quenched_tempered, 300]
  - [surface_hardened, 250]
  - [case_hardened, 200]
