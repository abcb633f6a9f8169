id: joint.sizes
version: 1
internal: true
title: {en: Sizes for the shaft, pl: Wielkości dla wału}
description:
  en: The largest standard size that can be cut in the shaft. One under 80 % of the shaft's diameter does not count.
  pl: Największa wielkość znormalizowana, którą można naciąć na wale. Mniejsza niż 80 % średnicy wału się nie liczy.
source: {standard: "Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
include: [{rule: key.section, only: [d]}]
inputs:
  d: {help: {en: The diameter that every kind of joint must fit within., pl: "Średnica, w której musi się zmieścić każde połączenie."}}
  hub_length:
    {unit: mm, over: 4, up_to: 5000, group: geometry, symbol: L_h,
     label: {en: Hub length, pl: Długość piasty},
     help: {en: "Splines bear over 4 mm less, for the chamfers.", pl: Długość czynna wielowypustów jest o 4 mm mniejsza z powodu faz.}}
  method:
    {type: text, choices: [classic, article], default: classic, group: assembly,
     label: {en: Method, pl: Metoda},
     help: {en: "article: a square-ended key of 0.8 of the hub bearing over t1, and splines without chamfers.", pl: "article: wpust ścięty o długości 0,8 piasty z wysokością t1 oraz wielowypusty bez ścięć."}}
  series:
    {type: text, choices: [light, medium, heavy], default: medium, group: geometry, advanced: true,
     label: {en: Series of the straight-sided spline, pl: Seria wielowypustu równoległego},
     help: {en: The article takes the medium series., pl: Artykuł przyjmuje serię średnią.}}
steps:
  - {name: section, call: key.section, optional: true, detail: true, forward: [d]}
  - name: keys
    label: {en: Key lengths that suit the hub, pl: Długości wpustów pasujące do piasty}
    search: {it: section.lengths}
    steps: [{keep: "if(method == 'article', it.length <= 0.8 * hub_length + 1 µm, it.length < hub_length)"}]
    give: [it.length]
    brief: true
  - {name: key_length, symbol: l_key, formula: max(keys.length), label: {en: Key length, pl: Długość wpustu}}
  - {name: spline_length, symbol: l, formula: hub_length - 4 mm, label: {en: Bearing length of splines, pl: Długość czynna wielowypustów}}
  - {name: smallest, symbol: D_min, formula: 0.8 * d, label: {en: Least outer diameter that counts, pl: Najmniejsza uwzględniana średnica zewnętrzna}}
  - name: splines
    label: {en: Straight-sided splines, pl: Wielowypusty równoległe}
    search: {row: {table: spline.sizes, by: {series: series}}}
    steps: [{keep: smallest <= row.major <= d}, {name: name, formula: "'{row.teeth}x{row.minor}x{row.major}'"}]
    give: [name]
    rank: [-row.major]
    brief: true
  - name: involutes
    label: {en: "Involute splines, the nearest to 24 teeth first", pl: "Wielowypusty ewolwentowe, najpierw najbliższe 24 zębom"}
    search: {row: {table: involute.sizes, by: {module_series: 1}}}
    steps:
      - keep: smallest <= row.diameter <= d and row.confidence != 'inferred'
      - {name: name, formula: "'{row.diameter}x{row.module}x{row.teeth}'"}
    give: [name]
    rank: [-row.diameter, abs(row.teeth - 24)]
    brief: true
  - name: serrations
    label: {en: Serrations, pl: Wielokarby}
    search: {row: {table: serration.sizes}}
    steps: [{keep: smallest <= row.outer <= d}]
    give: [row.name]
    rank: [-row.outer]
    brief: true
  - {name: spline, formula: best(splines.name), label: {en: Straight-sided spline, pl: Wielowypust równoległy}}
  - {name: involute, formula: best(involutes.name), label: {en: Involute spline, pl: Wielowypust ewolwentowy}}
  - {name: serration, formula: best(serrations.name), label: {en: Serration, pl: Wielokarb}}
  - name: no_key
    warn: not given(key_length)
    message:
      en: "Keys are left out: no standard key suits a shaft of {d} in a hub of {hub_length}. Keys cover shafts over 6 up to 500 mm."
      pl: "Pominięto wpusty: żaden znormalizowany nie pasuje do wału {d} i piasty {hub_length}. Wpusty obejmują wały ponad 6 do 500 mm."
  - name: no_spline
    warn: not given(spline)
    message:
      en: "The straight-sided spline is left out: this series has no size with a major diameter from {smallest} to {d}."
      pl: "Pominięto wielowypust równoległy: ta seria nie ma wielkości o średnicy zewnętrznej od {smallest} do {d}."
  - name: no_involute
    warn: not given(involute)
    message:
      en: "The involute spline is left out: there is no size with a diameter from {smallest} to {d}."
      pl: "Pominięto wielowypust ewolwentowy: nie ma wielkości o średnicy od {smallest} do {d}."
  - name: no_serration
    warn: not given(serration)
    message:
      en: "The serration is left out: there is no size with an outer diameter from {smallest} to {d}."
      pl: "Pominięto wielokarb: nie ma wielkości o średnicy zewnętrznej od {smallest} do {d}."
outputs: [key_length, spline_length, spline, involute, serration]
terms:
  classic: {en: classic, pl: klasyczna}
  article: {en: article (Chomka et al.), pl: artykuł (Chomka i in.)}
examples:
  - {given: {d: 50, hub_length: 70, method: article}, expect: {key_length: 56, spline: 8x42x48, serration: 45x50, spline_length: 66}, source: "Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
  - {given: {d: 300, hub_length: 300}, expect: {spline: ~}, warns: [no_spline, no_serration]}
