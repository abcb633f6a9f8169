format: 2
id: iso286.letters
version: 2
title: Letters of the fundamental deviations
source:
  standard: ISO 286-1:2010
  read_from: >-
    Model-compiled by comparing a dozen public programs and catalogues, among them pressfit,
    isofits, FreeCAD, rf-tolerance and an extract of GB/T 1800.2. The standard itself was not read.
confidence: confirmed

columns:
  letter:
    label: Shaft's letter
    type: text

rows:
  - [a]
  - [b]
  - [c]
  - [cd]
  - [d]
  - [e]
  - [ef]
  - [f]
  - [fg]
  - [g]
  - [h]
  - [js]
  - [j]
  - [k]
  - [m]
  - [n]
  - [p]
  - [r]
  - [s]
  - [t]
  - [u]
  - [v]
  - [x]
  - [y]
  - [z]
  - [za]
  - [zb]
  - [zc]
