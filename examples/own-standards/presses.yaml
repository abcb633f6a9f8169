# A table of your own. The figures are made up for the example.
id: workshop.presses
version: 1
title: {en: Presses in the workshop, pl: Prasy w warsztacie}
source: {standard: Workshop machine list, read_from: Example figures}
confidence: confirmed
columns:
  force: {band: kN, label: {en: Force needed, pl: Potrzebna siła}}
  press: {type: text, label: {en: Press, pl: Prasa}}
  daylight: {unit: mm, symbol: H, label: {en: Free height, pl: Prześwit}}
invariants:
  - daylight > 0
rows:
  - [[0, 50], Arbor press, 300]
  - [[50, 400], Hydraulic 40 t, 650]
  - [[400, 1600], Hydraulic 160 t, 900, {confidence: single-source, note: From the nameplate only}]
