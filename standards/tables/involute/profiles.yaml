id: involute.profiles
version: 1
title: {en: Profiles of involute splines, pl: Zarysy wielowypustów ewolwentowych}
description:
  en: Heights and radii are multiples of the module.
  pl: Wysokości i promienie są wielokrotnościami modułu.
source:
  standard: ISO 4156
  table: 11.2.4
  read_from: A handbook's reprint of PN-ISO 4156, model-compared with secondary sources. The standard itself was not read.
errata:
  - en: The handbook allows module 0.25 for every profile. At 30° and 37.5° the modules start at 0.5.
    pl: Poradnik dopuszcza moduł 0,25 dla każdego zarysu. Dla 30° i 37,5° moduły zaczynają się od 0,5.
confidence: confirmed
columns:
  profile: {type: text, label: {en: Profile, pl: Zarys}}
  angle: {unit: °, symbol: α, label: {en: Pressure angle, pl: Kąt zarysu}}
  root: {symbol: k_root, label: {en: Both dedenda, pl: Podwojona wysokość stopy}}
  tip: {symbol: k_tip, label: {en: Both addenda of the shaft, pl: Podwojona wysokość głowy}}
  form_height: {symbol: k_s, label: {en: Form height, pl: Wysokość czynna zarysu}}
  root_radius: {symbol: k_ρ, label: {en: Root radius, pl: Promień dna wrębu}}
  module_min: {unit: mm, label: {en: Least module, pl: Najmniejszy moduł}}
  module_max: {unit: mm, label: {en: Greatest module, pl: Największy moduł}}
invariants:
  - tip < 2 * form_height < root
rows:
  - [30P, 30, 1.5, 1, 0.6, 0.2, 0.5, 10]
  - [30R, 30, 1.8, 1, 0.6, 0.4, 0.5, 10]
  - ["37.5", 37.5, 1.4, 0.9, 0.55, 0.3, 0.5, 10]
  - ["45", 45, 1.2, 0.8, 0.5, 0.25, 0.25, 2.5]
