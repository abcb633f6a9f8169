id: fit.sizes
version: 1
internal: true
title: {en: Limit sizes, pl: Wymiary graniczne}
source: {standard: "ISO 286-1:2010"}
inputs:
  size: {unit: mm, symbol: D, label: {en: Nominal size, pl: Wymiar nominalny}}
  upper: {unit: µm, symbol: e_upper, label: {en: Upper deviation, pl: Odchyłka górna}}
  lower: {unit: µm, symbol: e_lower, label: {en: Lower deviation, pl: Odchyłka dolna}}
steps:
  - {name: size_max, unit: mm, symbol: D_max, formula: size + upper, label: {en: Greatest size, pl: Wymiar górny}}
  - {name: size_min, unit: mm, symbol: D_min, formula: size + lower, label: {en: Least size, pl: Wymiar dolny}}
  - refuse: size_min <= 0
    input: size
    message:
      en: "a deviation of {lower} leaves nothing of {size}."
      pl: "odchyłka {lower} nie zostawia nic z wymiaru {size}."
examples:
  - {given: {size: 50, upper: 59, lower: 43}, expect: {size_max: 50.059, size_min: 50.043}}
