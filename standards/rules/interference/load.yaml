id: interference.load
version: 1
internal: true
title: {en: Required pressure, pl: Nacisk wymagany}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; “Wpływ sposobu łączenia w połączeniu wciskowym na stan warstwy wierzchniej”"}
include:
  - {rule: interference.geometry, only: [d, length], outputs: [area]}
  - {rule: interference.grip, outputs: [friction]}
inputs:
  torque:
    {unit: N·m, min: 0, optional: true, group: load, symbol: M,
     label: {en: Torque, pl: Moment skręcający},
     help: {en: The greatest torque in service. Or give power and speed., pl: Największy moment w pracy. Można też podać moc i prędkość.}}
  axial_force:
    {unit: N, min: 0, optional: true, group: load, symbol: P,
     label: {en: Axial force, pl: Siła wzdłużna},
     help: {en: Acts together with the torque., pl: Działa razem z momentem.}}
  bending_moment:
    {unit: N·m, min: 0, optional: true, group: load, symbol: M_b,
     label: {en: Bending moment, pl: Moment zginający},
     help: {en: The moment that tilts the hub on the shaft., pl: Moment przechylający piastę na czopie.}}
  power:
    {unit: kW, min: 0, optional: true, group: load, advanced: true, symbol: N,
     label: {en: Power, pl: Moc},
     help: {en: "With the speed, instead of the torque.", pl: "Razem z prędkością, zamiast momentu."}}
  speed:
    {unit: rpm, min: 0, up_to: 1000000, optional: true, group: service, symbol: n,
     label: {en: Speed, pl: Prędkość obrotowa},
     help: {en: Rotation loosens the joint and loads the hub., pl: Wirowanie luzuje połączenie i obciąża piastę.}}
  slip_safety:
    {min: 1, up_to: 20, default: 1.5, group: safety, symbol: k,
     label: {en: Safety against slip, pl: Współczynnik nadwyżki nośności},
     help: {en: "1.5–2, for overloads and the scatter of friction.", pl: "1,5–2, na przeciążenia i zmiany tarcia."}}
  bending_factor:
    {over: 0, up_to: 1, default: 0.6, group: safety, advanced: true, symbol: χ,
     label: {en: Pressure unevenness under bending, pl: Współczynnik nierównomierności nacisków},
     help: {en: 0.6–0.8; 0.6 is the safe end., pl: "0,6–0,8; bezpieczna wartość to 0,6."}}
  pressure_required:
    {unit: MPa, min: 0, optional: true, group: load, advanced: true, symbol: p_given,
     label: {en: Pressure to reach, pl: Nacisk do uzyskania},
     help: {en: A least joint pressure that is known from elsewhere., pl: Najmniejszy nacisk znany z innych obliczeń.}}
steps:
  - refuse: given(power, torque)
    message: {en: "give the torque, or power and speed, but not both.", pl: "podaj moment albo moc z prędkością, ale nie jedno i drugie."}
  - refuse: given(power) and first(speed, 0) == 0
    input: speed
    message: {en: a power needs a speed over 0., pl: przy podanej mocy potrzebna jest prędkość większa od 0.}
  - {name: omega, when: given(speed), unit: rad/s, symbol: ω, formula: speed, label: {en: Angular speed, pl: Prędkość kątowa}}
  - {name: torque, when: given(power), formula: power / omega}
  - name: force
    when: given(torque) or given(axial_force)
    unit: N
    symbol: F
    label: {en: Resultant force, pl: Siła wypadkowa}
    cases:
      - {when: not given(axial_force), formula: 2 * torque / d}
      - {when: not given(torque), formula: axial_force}
      - formula: sqrt((2 * torque / d)^2 + axial_force^2)
  - name: p_slip
    when: given(force)
    unit: MPa
    symbol: p_F
    formula: slip_safety * force / (friction * area)
    label: {en: Pressure against slip, pl: Nacisk wymagany ze względu na poślizg}
  - name: p_bending
    when: given(bending_moment)
    unit: MPa
    symbol: p_b
    formula: 3 * bending_moment / (bending_factor * d * length^2)
    label: {en: Pressure against tilting, pl: Nacisk wymagany ze względu na zginanie}
  - name: p_required
    unit: MPa
    symbol: p_req
    label: {en: Required pressure, pl: Nacisk wymagany}
    cases:
      - {when: not given(p_bending) and not given(pressure_required), formula: "first(p_slip, 0 MPa)"}
      - formula: max(first(p_slip, 0 MPa), first(p_bending, 0 MPa), first(pressure_required, 0 MPa))
outputs: [torque, omega, p_required]
examples:
  - {given: {d: 50, length: 70, area: 10995.574, friction: 0.08, torque: 200}, expect: {p_required: 13.64}}
  - {given: {d: 50, length: 70, area: 10995.574, friction: 0.08, power: 10, speed: 1450}, expect: {torque: 65.86}}
