id: interference.geometry
version: 1
internal: true
title: {en: Geometry, pl: Geometria}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13"}
inputs:
  d:
    {unit: mm, over: 0, up_to: 10000, group: geometry, symbol: d, suspect: [{below: 0.5, meant: m}],
     label: {en: Joint diameter, pl: Średnica połączenia},
     help: {en: The nominal diameter of the shaft and the bore., pl: Średnica nominalna czopa i otworu.}}
  length:
    {unit: mm, over: 0, up_to: 20000, group: geometry, symbol: l, suspect: [{below: 0.5, meant: m}],
     label: {en: Joint length, pl: Długość połączenia},
     help: {en: "The length in contact, without chamfers.", pl: "Długość styku, bez faz."}}
  hub_outer:
    {unit: mm, over: 0, up_to: 1000000, group: geometry, symbol: D,
     label: {en: Hub outer diameter, pl: Średnica zewnętrzna piasty},
     help: {en: "For a gear, the root circle or the boss.", pl: Dla koła zębatego średnica stóp albo piasty.}}
  shaft_bore:
    {unit: mm, min: 0, default: 0, group: geometry, symbol: d_i, suspect: [{below: 0.2, meant: m}],
     label: {en: Shaft bore, pl: Średnica otworu w czopie},
     help: {en: 0 for a solid shaft., pl: 0 dla czopa pełnego.}}
steps:
  - refuse: hub_outer <= d
    message:
      en: "the hub's outer diameter must be over the shaft's {d}; got {hub_outer}."
      pl: "średnica zewnętrzna piasty musi być większa od średnicy czopa {d}; podano {hub_outer}."
  - refuse: shaft_bore >= d
    message:
      en: "the shaft's bore must be under its diameter of {d}; got {shaft_bore}."
      pl: "otwór w czopie musi być mniejszy od jego średnicy {d}; podano {shaft_bore}."
  - {name: x_shaft, symbol: x_s, formula: shaft_bore / d, label: {en: Shaft diameter ratio, pl: Współczynnik wydrążenia czopa}}
  - {name: x_hub, symbol: x_h, formula: d / hub_outer, label: {en: Hub diameter ratio, pl: Współczynnik wydrążenia piasty}}
  - {name: delta_shaft, symbol: δ_s, formula: (1 + x_shaft^2) / (1 - x_shaft^2), label: {en: Shaft wall factor, pl: Wskaźnik średnicowy czopa}}
  - {name: delta_hub, symbol: δ_h, formula: (1 + x_hub^2) / (1 - x_hub^2), label: {en: Hub wall factor, pl: Wskaźnik średnicowy piasty}}
  - {name: area, symbol: A, unit: mm², formula: pi * d * length, label: {en: Contact area, pl: Pole styku}}
examples:
  - {given: {d: 50, length: 70, hub_outer: 100}, expect: {delta_hub: 1.66667, delta_shaft: 1}}
  - {given: {d: 50, length: 70, hub_outer: 40}, refused: hub_outer}
