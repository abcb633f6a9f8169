id: involute.pins
version: 1
internal: true
title: {en: Measurement with pins, pl: Pomiar przez wałeczki}
source: {standard: ISO 4156}
include: [{rule: involute.basics, outputs: [teeth, angle, pitch_diameter, base_diameter]}]
inputs:
  external: {type: boolean, label: {en: On the shaft, pl: Na wałku}}
  width: {unit: mm, symbol: S, label: {en: Tooth thickness or space width, pl: Grubość zęba lub szerokość wrębu}}
  pin: {unit: mm, symbol: D_R, label: {en: Pin diameter, pl: Średnica wałeczka}}
steps:
  - name: involute
    symbol: inv α′
    label: {en: Involute at the pin's centre, pl: Inwoluta w środku wałeczka}
    cases:
      - {when: external, formula: width / pitch_diameter + tan(angle) - angle + pin / base_diameter - pi / teeth}
      - formula: width / pitch_diameter + tan(angle) - angle - pin / base_diameter
  - {name: at_pin, unit: °, symbol: α′, solve: tan(at_pin) - at_pin == involute, between: [0°, 80°], optional: true, label: {en: Pressure angle at the pin's centre, pl: Kąt zarysu w środku wałeczka}}
  - name: parity
    symbol: k
    label: {en: Factor for an odd number of teeth, pl: Współczynnik nieparzystej liczby zębów}
    cases: [{when: "mod(teeth, 2) == 0", formula: 1}, {formula: cos(90° / teeth)}]
  - {name: outward, symbol: ±D_R, cases: [{when: external, formula: pin}, {formula: -pin}], label: {en: "Pin, signed", pl: "Wałeczek, ze znakiem"}}
  - {name: measure, when: given(at_pin), symbol: M, formula: parity * base_diameter / cos(at_pin) + outward, label: {en: Dimension over or between pins, pl: Wymiar przez wałeczki}}
  - {name: reach, when: given(at_pin), symbol: D_pin, formula: base_diameter / cos(at_pin) + outward, label: {en: Diameter that the pins reach, pl: "Średnica, do której sięgają wałeczki"}}
  - name: contact
    when: given(at_pin)
    unit: mm
    symbol: D_c
    formula: sqrt(base_diameter^2 + max(base_diameter * tan(at_pin) - outward, 0 mm)^2)
    label: {en: Diameter at which the pins touch, pl: Średnica styku wałeczków}
outputs: [measure, reach, contact]
headline: [measure]
examples:
  - {given: {teeth: 20, angle: 30, pitch_diameter: 10, base_diameter: 8.660254, external: false, width: 0.81, pin: 5}, expect: {measure: ~}}
