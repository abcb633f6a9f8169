id: interference.equivalent
version: 1
internal: true
title: {en: Equivalent stress, pl: Naprężenie zastępcze}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; Łoboda et al., Inżynieria Rolnicza 2(90)/2007"}
include: [{rule: interference.limits, only: [criterion]}]
inputs:
  ends:
    {type: text, choices: [free, restrained], default: free, group: safety, advanced: true,
     label: {en: Ends of the parts, pl: Końce części},
     help: {en: Restrained ends add an axial stress; they change no allowed pressure., pl: Utwierdzone końce dodają naprężenie osiowe; nie zmieniają nacisków dopuszczalnych.}}
  radial: {unit: MPa, symbol: σ_r, label: {en: Radial stress, pl: Naprężenie promieniowe}}
  hoop: {unit: MPa, symbol: σ_θ, label: {en: Hoop stress, pl: Naprężenie obwodowe}}
  nu: {symbol: ν, label: {en: Poisson's ratio, pl: Liczba Poissona}}
steps:
  - name: axial
    symbol: σ_x
    label: {en: Axial stress, pl: Naprężenie osiowe}
    cases:
      - {when: ends == 'restrained', formula: nu * (radial + hoop)}
      - formula: 0 MPa
  - name: stress
    unit: MPa
    symbol: σ_eq
    label: {en: Equivalent stress, pl: Naprężenie zastępcze}
    cases:
      - {when: criterion == 'tresca', formula: "max(radial, hoop, axial) - min(radial, hoop, axial)"}
      - formula: sqrt(((radial - hoop)^2 + (radial - axial)^2 + (hoop - axial)^2) / 2)
terms:
  free: {en: free, pl: swobodne}
  restrained: {en: restrained, pl: utwierdzone}
examples:
  - {given: {radial: -74.51, hoop: 141.04, nu: 0.3}, expect: {stress: 189.6}}
