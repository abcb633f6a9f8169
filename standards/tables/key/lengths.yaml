id: key.lengths
version: 1
title: {en: Standard key lengths, pl: Szereg długości wpustów}
source:
  standard: DIN 6885-1, PN-70/M-85005
  table: 11.1.2
  read_from: Model-compiled from two public tables. The standards themselves were not read.
errata:
  - en: The handbook's table 11.1.2 is unreadable, so the lengths come from public tables.
    pl: Tablica 11.1.2 w poradniku jest nieczytelna, więc długości pochodzą z tablic publicznych.
confidence: confirmed
columns:
  length: {unit: mm, symbol: l, label: {en: Key length, pl: Długość wpustu}}
invariants:
  - not given(previous) or length > previous.length
rows:
  - [6]
  - [8]
  - [10]
  - [12]
  - [14]
  - [16]
  - [18]
  - [20]
  - [22]
  - [25]
  - [28]
  - [32]
  - [36]
  - [40]
  - [45]
  - [50]
  - [56]
  - [63]
  - [70]
  - [80]
  - [90]
  - [100]
  - [110]
  - [125]
  - [140]
  - [160]
  - [180]
  - [200]
  - [220]
  - [250]
  - [280]
  - [320]
  - [360]
  - [400]
