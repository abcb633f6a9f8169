id: serration.dimensions
version: 1
title: {en: Serration, pl: Wielokarb}
source: {standard: "PN-68/M-85014, DIN 5481"}
valid:
  en: Sizes 7x8 to 120x125, or any size by its own dimensions.
  pl: Wielkości od 7x8 do 120x125 albo własne wymiary.
inputs:
  serration:
    {type: text, optional: true, group: geometry, suggest: serration.sizes,
     label: {en: Serration, pl: Wielokarb},
     help: {en: "Inner x outer diameter, such as 45x50.", pl: "Średnica wewnętrzna x zewnętrzna, np. 45x50."}}
  teeth: {type: integer, min: 8, up_to: 500, optional: true, group: geometry, advanced: true, symbol: z, label: {en: Number of teeth, pl: Liczba karbów}, help: {en: For a size given by its own dimensions., pl: Dla wielokarbu o własnych wymiarach.}}
  inner: {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: D_0, label: {en: Inner diameter, pl: Średnica wewnętrzna}, help: {en: The hub's tip diameter., pl: Średnica wierzchołków w piaście.}}
  outer: {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: d_z, label: {en: Outer diameter, pl: Średnica zewnętrzna}, help: {en: The shaft's tip diameter., pl: Średnica wierzchołków na wałku.}}
  pitch: {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: d_p, label: {en: Pitch diameter, pl: Średnica podziałowa}, help: {en: By default midway between the two., pl: Domyślnie w połowie między nimi.}}
steps:
  - refuse: if(given(serration), given(teeth) or given(inner) or given(outer) or given(pitch), not given(teeth, inner, outer))
    input: serration
    message: {en: "give a size such as 45x50, or else all of teeth, inner and outer.", pl: "podaj wielkość, np. 45x50, albo wszystkie wymiary teeth, inner i outer."}
  - name: written
    when: given(serration)
    parse: serration
    patterns: ["{inner:number}x{outer:number}"]
    units: {inner: mm, outer: mm}
    label: {en: Size as read, pl: Odczytana wielkość}
    expected: {en: "inner x outer diameter, such as 45x50", pl: "średnica wewnętrzna x zewnętrzna, np. 45x50"}
  - {name: size, when: given(serration), lookup: serration.sizes, by: {name: "'{written.inner}x{written.outer}'"}, optional: true}
  - name: near
    label: {en: Nearest standard sizes, pl: Najbliższe wielkości znormalizowane}
    when: given(serration) and not given(size)
    search: {row: {table: serration.sizes}}
    give: [row.name]
    rank: [abs(row.inner - written.inner) + abs(row.outer - written.outer)]
    limit: 2
  - refuse: given(near)
    input: serration
    message:
      en: "{serration} is not a standard size. They run from 7x8 to 120x125; the nearest are {near.name}. Or give teeth, inner and outer."
      pl: "{serration} nie jest wielkością znormalizowaną. Szereg obejmuje od 7x8 do 120x125; najbliższe to {near.name}. Można też podać teeth, inner i outer."
  - {name: teeth, formula: size.teeth}
  - {name: inner, formula: size.inner}
  - {name: outer, formula: size.outer}
  - name: pitch
    cases: [{when: given(size), formula: size.pitch}, {formula: (inner + outer) / 2}]
  - refuse: not inner < pitch < outer
    input: outer
    message: {en: "the inner, pitch and outer diameters must rise in that order.", pl: "średnice wewnętrzna, podziałowa i zewnętrzna muszą rosnąć w tej kolejności."}
  - refuse: (outer - inner) / 2 > pi * pitch / teeth
    input: teeth
    message: {en: "teeth taller than their pitch cannot be cut; check teeth, inner and outer.", pl: "karbów wyższych niż ich podziałka nie da się wykonać; sprawdź teeth, inner i outer."}
  - {name: height, symbol: h, formula: (outer - inner) / 2, label: {en: Bearing height, pl: Wysokość robocza karbu}}
  - name: second_angle
    when: given(size) and size.outer <= 60 mm
    unit: °
    symbol: γ
    decimals: 4
    formula: size.gap_angle - 360° / teeth
    label: {en: Second flank angle, pl: Drugi kąt zarysu}
  - {name: name, formula: "first(size.name, '{inner}x{outer}')", label: {en: Size, pl: Wielkość}}
  - {name: non_standard, warn: not given(size), message: {en: "The size is given by its own dimensions, not taken from the standard.", pl: "Wymiary podano samodzielnie, nie według normy."}}
outputs: [{serration: name}, teeth, inner, outer, pitch, height, size.gap_angle, second_angle]
headline: [serration, teeth, pitch, second_angle]
examples:
  - {given: {serration: 45x50}, expect: {teeth: 39, pitch: 47.5, height: 2.5, second_angle: 50.769}, source: "Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych” (50°46′09″)"}
  - {given: {serration: 46x50}, refused: 45x50}
  - {given: {teeth: 40, inner: 46, outer: 50}, expect: {pitch: 48}, warns: [non_standard]}
