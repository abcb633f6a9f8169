id: fit.zones
version: 1
internal: true
title: {en: Fit, pl: Pasowanie}
source: {standard: "ISO 286-1:2010"}
include: [{rule: fit.tolerance, only: [size]}]
inputs:
  fit:
    type: text
    group: fit
    suggest: fit.recommended
    label: {en: Fit, pl: Pasowanie}
    help: {en: "The hole's class, then the shaft's: H7/s6.", pl: "Pole otworu, potem pole wałka: H7/s6."}
steps:
  - name: written
    parse: fit
    patterns: ["{first:letters}{first_grade:digits}[/][-]{second:letters}{second_grade:digits}"]
    label: {en: Fit as read, pl: Odczytane pasowanie}
    expected: {en: "a hole and a shaft, such as H7/s6", pl: "otwór i wałek, np. H7/s6"}
  - {name: hole_letter, formula: upper(written.first), label: {en: Hole's letter, pl: Litera otworu}}
  - {name: shaft_letter, formula: lower(written.second), label: {en: Shaft's letter, pl: Litera wałka}}
  - name: name
    label: {en: Fit, pl: Pasowanie}
    formula: "'{hole_letter}{written.first_grade}/{shaft_letter}{written.second_grade}'"
  - refuse: hole_letter != written.first and shaft_letter != written.second
    input: fit
    message:
      en: >-
        letter case tells the hole (capitals, first) from the shaft. Did you mean {name}, or
        {written.second}{written.second_grade}/{written.first}{written.first_grade}?
      pl: >-
        wielkość liter odróżnia otwór (wielkie, na początku) od wałka. Czy chodzi o {name}, czy o
        {written.second}{written.second_grade}/{written.first}{written.first_grade}?
  - refuse: hole_letter != written.first or shaft_letter != written.second
    input: fit
    message:
      en: "letter case tells the hole (capitals, first) from the shaft. Did you mean {name}?"
      pl: "wielkość liter odróżnia otwór (wielkie, na początku) od wałka. Czy chodzi o {name}?"
  - {name: hole, call: fit.zone, with: {size: size, tolerance_class: "'{written.first}{written.first_grade}'"}, label: {en: Hole, pl: Otwór}}
  - {name: shaft, call: fit.zone, with: {size: size, tolerance_class: "'{written.second}{written.second_grade}'"}, label: {en: Shaft, pl: Wałek}}
  - section: {en: Clearance and interference, pl: Luzy i wciski}
  - {name: hole_upper, symbol: ES, formula: hole.upper, label: {en: "Hole, upper deviation", pl: "Otwór, odchyłka górna"}}
  - {name: hole_lower, symbol: EI, formula: hole.lower, label: {en: "Hole, lower deviation", pl: "Otwór, odchyłka dolna"}}
  - {name: shaft_upper, symbol: es, formula: shaft.upper, label: {en: "Shaft, upper deviation", pl: "Wałek, odchyłka górna"}}
  - {name: shaft_lower, symbol: ei, formula: shaft.lower, label: {en: "Shaft, lower deviation", pl: "Wałek, odchyłka dolna"}}
  - {name: interference_min, symbol: W_min, formula: shaft_lower - hole_upper, label: {en: Least interference, pl: Wcisk minimalny}}
  - {name: interference_max, symbol: W_max, formula: shaft_upper - hole_lower, label: {en: Greatest interference, pl: Wcisk maksymalny}}
  - {name: interference_mean, symbol: W_m, formula: (interference_min + interference_max) / 2, label: {en: Mean interference, pl: Wcisk średni}}
  - {name: clearance_min, symbol: L_min, formula: -interference_max, label: {en: Least clearance, pl: Luz minimalny}}
  - {name: clearance_max, symbol: L_max, formula: -interference_min, label: {en: Greatest clearance, pl: Luz maksymalny}}
  - {name: clearance_mean, symbol: L_m, formula: -interference_mean, label: {en: Mean clearance, pl: Luz średni}}
  - name: kind
    label: {en: Kind of fit, pl: Rodzaj pasowania}
    cases:
      - {when: clearance_min >= 0, formula: "'clearance'"}
      - {when: interference_min >= 0, formula: "'interference'"}
      - formula: "'transition'"
  - {name: recommended, lookup: fit.recommended, by: {fit: name}, optional: true}
outputs:
  - {fit: name}
  - kind
  - recommended.duty
  - clearance_min
  - clearance_mean
  - clearance_max
  - interference_min
  - interference_mean
  - interference_max
  - hole_upper
  - hole_lower
  - shaft_upper
  - shaft_lower
  - {hole_tolerance_class: hole.tolerance_class, hole_tolerance: hole.tolerance}
  - {shaft_tolerance_class: shaft.tolerance_class, shaft_tolerance: shaft.tolerance}
headline: [fit, hole_upper, hole_lower, shaft_upper, shaft_lower]
terms:
  clearance: {en: clearance fit, pl: pasowanie luźne}
  transition: {en: transition fit, pl: pasowanie mieszane}
  interference: {en: interference fit, pl: pasowanie ciasne}
examples:
  - {given: {size: 50, fit: H7/p6}, expect: {interference_min: 1, interference_max: 42}}
