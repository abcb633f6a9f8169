format: 2
id: fit.preferred
version: 2
title: Preferred fits
description: >-
  A fit is a first choice if any of the lists has it as one. ISO's own first-choice marks are weak.
source:
  standard: ISO 286-1:2010 figures 12 and 13, DIN 7157, ANSI B4.2
  read_from: >-
    Model-compiled from teaching pages and open programs. The standards themselves were not read.
confidence: confirmed

columns:
  fit:
    label: Fit
    type: text
  size:
    label: Nominal size
    band: mm
  choice:
    label: Choice
    type: integer
  lists:
    label: Listed in
    type: text
key: [fit, size]
invariants:
  - choice in [1, 2]

rows:
  - [H6/g5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H6/h5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H6/js5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H6/k5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H6/m5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H6/n5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H6/p5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H7/f6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H7/g6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [H7/h6, [~, ~], 1, ISO 286-1; DIN 7157; ANSI B4.2]
  - [H7/js6, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [H7/k6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [H7/m6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H7/n6, [~, ~], 1, ISO 286-1; DIN 7157; ANSI B4.2]
  - [H7/p6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [H7/r6, [~, ~], 1, ISO 286-1; DIN 7157]
  - [H7/s6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [H7/t6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H7/u6, [~, ~], 1, ANSI B4.2]
  - [H7/x6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/e7, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/f7, [~, ~], 1, ISO 286-1; DIN 7157; ANSI B4.2]
  - [H8/h7, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [H8/js7, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/k7, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/m7, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/s7, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/u7, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/d8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/e8, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [H8/f8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H8/h8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H9/d8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H9/e8, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [H9/f8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H9/h8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H10/b9, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H10/c9, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H10/d9, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [H10/e9, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H10/h9, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [H11/b11, [~, ~], 1, ISO 286-1, {confidence: inferred}]
  - [H11/c11, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [H11/d10, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H11/h10, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [G6/h5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [JS6/h5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [K6/h5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [M6/h5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [N6/h5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [P6/h5, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [F7/h6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [G7/h6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [JS7/h6, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [K7/h6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [M7/h6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [N7/h6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [P7/h6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [R7/h6, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [S7/h6, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [T7/h6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [U7/h6, [~, ~], 1, ANSI B4.2]
  - [X7/h6, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [E8/h7, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [F8/h7, [~, ~], 1, ISO 286-1; ANSI B4.2]
  - [D9/h8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [E9/h8, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [F9/h8, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [E8/h9, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [F8/h9, [~, ~], 1, ISO 286-1; DIN 7157]
  - [H8/h9, [~, ~], 1, ISO 286-1; DIN 7157]
  - [D9/h9, [~, ~], 1, ANSI B4.2]
  - [E9/h9, [~, ~], 1, ISO 286-1; DIN 7157]
  - [F9/h9, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [H9/h9, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [B11/h9, [~, ~], 1, ISO 286-1, {confidence: single-source}]
  - [C10/h9, [~, ~], 2, ISO 286-1, {confidence: single-source}]
  - [D10/h9, [~, ~], 1, ISO 286-1; DIN 7157]
  - [C11/h9, [~, ~], 1, DIN 7157, {confidence: single-source}]
  - [C11/h11, [~, ~], 1, ANSI B4.2]
  - [D10/h11, [~, ~], 2, DIN 7157, {confidence: single-source}]
  - [H11/h9, [~, ~], 2, DIN 7157, {confidence: single-source}]
  - [H8/d9, [~, ~], 2, DIN 7157, {confidence: single-source}]
  - [H7/f7, [~, ~], 1, DIN 7157, {confidence: single-source}]
  - [F8/h6, [~, ~], 1, DIN 7157, {confidence: single-source}]
  - [H7/j6, [~, ~], 2, DIN 7157, {confidence: single-source}]
  - [H8/u8, [24, ~], 1, DIN 7157, {confidence: single-source}]
  - [H8/x8, [~, 24], 1, DIN 7157, {confidence: single-source}]
  - [H9/d9, [~, ~], 1, ANSI B4.2]
