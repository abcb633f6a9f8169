id: spline.hole_classes
version: 1
title: {en: Tolerance classes of splined holes, pl: Pola tolerancji otworów wielowypustowych}
source:
  standard: ISO 14
  read_from: Model-compiled from two public tables, and a handbook's examples. The standard itself was not read.
confidence: confirmed
columns:
  centring: {type: text, label: {en: Centred on, pl: Osiowanie na}}
  treated: {type: boolean, label: {en: Treated after broaching, pl: Obrabiany cieplnie po przeciąganiu}}
  minor: {type: text, optional: true, label: {en: On d, pl: Na d}}
  major: {type: text, label: {en: On D, pl: Na D}}
  width: {type: text, label: {en: On B, pl: Na B}}
key: [centring, treated]
rows:
  - [d, false, H7, H10, H9]
  - [d, true, H7, H10, H11]
  - [D, false, ~, H8, H9, {confidence: single-source}]
  - [B, false, ~, H11, H8, {confidence: single-source}]
