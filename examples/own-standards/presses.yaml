# A table of your own. The figures are made up for the example.
format: 2
id: workshop.presses
version: 1
title: Presses in the workshop
source: {standard: Workshop machine list, read_from: Example figures}
confidence: confirmed

columns:
  force:
    label: Force needed
    band: kN
  press:
    label: Press
    type: text
  daylight:
    label: Free height
    symbol: H
    unit: mm
invariants:
  - daylight > 0

rows:
  - [[0, 50], Arbor press, 300]
  - [[50, 400], Hydraulic 40 t, 650]
  - [[400, 1600], Hydraulic 160 t, 900, {confidence: single-source, note: From the nameplate only}]

translations:
  pl:
    Presses in the workshop: Prasy w warsztacie
    Force needed: Potrzebna siła
    Press: Prasa
    Free height: Prześwit
