id: spline.design
version: 1
title: {en: Choose a straight-sided spline, pl: Dobór wielowypustu równoległego}
description:
  en: >-
    With a length: the smallest standard spline that carries the torque. With a spline, or a shaft
    diameter alone: the shortest length that does.
  pl: >-
    Dla podanej długości: najmniejszy wielowypust znormalizowany, który przenosi moment. Dla podanego
    wielowypustu albo samej średnicy wału: najkrótsza wystarczająca długość.
source: {standard: "ISO 14, DIN 5464; the handbook's chapter 11.2.1"}
valid:
  en: The light, medium and heavy series. The shaft's own torsion is not checked.
  pl: Serie lekka, średnia i ciężka. Skręcanie samego wału nie jest sprawdzane.
include: [{rule: spline.check, without: [teeth, minor, major, width]}]
inputs:
  length: {optional: true}
  d:
    {unit: mm, over: 0, optional: true, group: geometry, symbol: d_shaft,
     label: {en: Shaft diameter, pl: Średnica wału},
     help: {en: The spline's major diameter may not exceed it., pl: Średnica zewnętrzna wielowypustu nie może jej przekroczyć.}}
  minor_min:
    {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: d_min,
     label: {en: Least core diameter, pl: Najmniejsza średnica rdzenia},
     help: {en: What the shaft's own strength needs., pl: Wynikająca z wytrzymałości samego wału.}}
  series:
    {type: text, choices: [light, medium, heavy], optional: true, group: geometry,
     label: {en: Series, pl: Seria}, help: {en: By default any., pl: Domyślnie dowolna.}}
steps:
  - refuse: first(torque, 0) == 0
    message: {en: a design needs a torque over 0., pl: do doboru potrzebny jest moment większy od 0.}
  - refuse: not (given(length) or given(spline) or given(d))
    message: {en: "give a length, a spline or a shaft diameter d.", pl: "podaj długość, wielowypust albo średnicę wału d."}
  - name: sizes
    when: not given(spline)
    label: {en: Sizes that suit the shaft, pl: Wielkości pasujące do wału}
    search: {row: {table: spline.sizes}}
    steps:
      - keep: row.series == first(series, row.series) and row.major <= first(d, row.major) and row.minor >= first(minor_min, 0)
      - {name: name, formula: "'{row.teeth}x{row.minor}x{row.major}'", label: {en: Size, pl: Wielkość}}
      - {name: trial, call: spline.check, forward: [all], with: {spline: name, length: "first(length, row.major)"}}
      - {name: carries, formula: given(length) and trial.passed}
    give: [{spline: name}, row.series, carries, trial.torque_allowed, trial.length_required]
    # The smallest that carries the torque; failing that, or with no length, the strongest.
    rank: [not carries, "if(carries, row.major, trial.length_required)", trial.length_required]
    brief: true
  - refuse: not given(spline) and count(sizes) == 0
    input: d
    message:
      en: no standard spline suits these limits. The sizes run from 6x11x14 to 20x112x125.
      pl: żaden wielowypust znormalizowany nie spełnia tych ograniczeń. Szereg obejmuje od 6x11x14 do 20x112x125.
  - name: candidates
    when: given(sizes, length)
    label: {en: The smallest sizes that carry the torque, pl: Najmniejsze wielkości przenoszące moment}
    search: {it: sizes}
    steps: [{keep: it.carries}]
    give: [it.spline, it.series, it.torque_allowed, it.length_required]
    limit: 6
  - {name: pick, when: given(sizes), formula: best(sizes), label: {en: Size chosen, pl: Wybrana wielkość}}
  - {name: spline, formula: pick.spline}
  - {name: per_length, when: not given(length), call: spline.check, quiet: true, detail: true, forward: [all], with: {length: 1 mm}}
  - {name: length, formula: "max(ceil(per_length.length_required, 1 mm), 1 mm)"}
  - {name: chosen, call: spline.check, forward: [all]}
  - name: check_the_core
    warn: "true"
    message:
      en: "Only the flanks are checked. The shaft's core carries a nominal torsion stress of {chosen.core_shear}: check the shaft itself."
      pl: "Sprawdzono tylko boki wypustów. Nominalne naprężenia skręcające w rdzeniu wynoszą {chosen.core_shear}: sprawdź sam wał."
outputs: [chosen.spline, length, chosen.teeth, chosen.minor, chosen.major, chosen.width, chosen.pressure, chosen.p_allowed, chosen.p_allowed_high, chosen.torque_allowed, chosen.length_required, chosen.core_shear, candidates]
headline: [spline, length, pressure, p_allowed, torque_allowed]
check_with: {rule: spline.check, outputs: [spline, length]}
examples:
  - {given: {torque: 1000, length: 66, series: medium}, expect: {spline: 8x36x42}, verdict: pass}
  - {given: {torque: 1000, spline: 8x42x48}, expect: {length: 57}, verdict: pass}
  - {given: {torque: 1000, d: 50, series: medium}, expect: {spline: 8x42x48, length: 57}}
  - {given: {torque: 100000, length: 20, d: 50}, verdict: fail}
