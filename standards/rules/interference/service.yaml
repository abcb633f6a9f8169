id: interference.service
version: 1
internal: true
title: {en: Temperature and speed in service, pl: Temperatura i prędkość w pracy}
source: {standard: "DIN 7190-1:2017; the rotating disc of plane stress"}
include:
  - {rule: interference.geometry, only: [d, hub_outer, shaft_bore], outputs: [delta_hub]}
  - {rule: interference.smoothing, only: [method]}
  - {rule: interference.load, only: [speed], outputs: [omega]}
  - rule: interference.materials
    outputs: [shaft_e, shaft_nu, shaft_alpha, shaft_density, hub_e, hub_nu, hub_alpha, hub_density, hub_is_brittle]
  - {rule: interference.limits, only: [criterion, plastic], outputs: [p_allowed_hub, hub_strength]}
inputs:
  temperature:
    {unit: °C, min: -273, up_to: 1000, optional: true, group: service, symbol: T,
     label: {en: Service temperature, pl: Temperatura pracy},
     help: {en: Of both parts alike., pl: Jednakowa dla obu części.}}
steps:
  - refuse: plastic
    message:
      en: the elastic-plastic method does not cover speed or service temperature. Leave them out, and give a torque instead of a power.
      pl: metoda sprężysto-plastyczna nie obejmuje prędkości ani temperatury pracy. Pomiń je, a zamiast mocy podaj moment.
  - refuse: given(temperature) and not given(shaft_alpha, hub_alpha)
    message: {en: a service temperature needs shaft_alpha and hub_alpha., pl: temperatura pracy wymaga podania shaft_alpha i hub_alpha.}
  - refuse: given(speed) and not given(shaft_density, hub_density)
    message: {en: a speed needs shaft_density and hub_density., pl: prędkość wymaga podania shaft_density i hub_density.}
  - name: thermal_change
    unit: µm
    symbol: ΔW_T
    label: {en: Interference gained with temperature, pl: Przyrost wcisku od temperatury}
    cases:
      - {when: given(temperature), formula: d * (shaft_alpha - hub_alpha) * (temperature - 20 °C)}
      - formula: 0 µm
  - {name: r, when: given(speed), symbol: r, formula: d / 2, label: {en: Joint radius, pl: Promień połączenia}}
  - name: hub_growth
    when: given(speed)
    unit: µm
    symbol: u_h
    formula: hub_density * omega^2 * r * ((3 + hub_nu) * (hub_outer / 2)^2 + (1 - hub_nu) * r^2) / (4 * hub_e)
    label: {en: Radial growth of the bore, pl: Przemieszczenie promieniowe otworu}
  - name: shaft_growth
    when: given(speed)
    unit: µm
    symbol: u_s
    formula: shaft_density * omega^2 * r * ((1 - shaft_nu) * r^2 + (3 + shaft_nu) * (shaft_bore / 2)^2) / (4 * shaft_e)
    label: {en: Radial growth of the shaft, pl: Przemieszczenie promieniowe czopa}
  - name: spin_loss
    symbol: ΔW_ω
    label: {en: Interference lost with speed, pl: Ubytek wcisku od wirowania}
    cases:
      - {when: given(speed), formula: 2 * (hub_growth - shaft_growth)}
      - formula: 0 µm
  - {name: service_change, symbol: ΔW_op, formula: thermal_change - spin_loss, label: {en: Change of interference in service, pl: Zmiana wcisku w pracy}}
  - name: spin_stress
    unit: MPa
    symbol: σ_ω
    label: {en: Hoop stress of rotation at the bore, pl: Naprężenie obwodowe od wirowania}
    cases:
      - {when: given(speed), formula: hub_e * hub_growth / r}
      - formula: 0 MPa
  - {name: spent, symbol: s, formula: "min(spin_stress / hub_strength, 1)", label: {en: Share of the hub's strength that rotation takes, pl: Część wytrzymałości piasty zajęta przez wirowanie}}
  # Each case is the hub's own criterion, solved for the pressure with the hoop stress added.
  - name: p_allowed_service
    symbol: "p_all,op"
    label: {en: "Allowed pressure in service, hub", pl: Nacisk dopuszczalny dla piasty w pracy}
    cases:
      - {when: method == 'din7190', formula: p_allowed_hub * (1 - sqrt(3) * spent / 2)}
      - {when: hub_is_brittle or criterion == 'tresca', formula: p_allowed_hub * (1 - spent)}
      - formula: >-
          p_allowed_hub * (sqrt(4 * (delta_hub^2 + delta_hub + 1) - 3 * spent^2) - spent * (2 * delta_hub + 1))
          / (2 * sqrt(delta_hub^2 + delta_hub + 1))
  - refuse: spent == 1
    input: speed
    message:
      en: "rotation alone stresses the hub's bore to {spin_stress}, beyond the allowed {hub_strength}. No fit can help."
      pl: "samo wirowanie wywołuje w otworze piasty {spin_stress}, ponad dopuszczalne {hub_strength}. Żadne pasowanie nie pomoże."
  - name: room_temperature_data
    warn: given(temperature) and not -40 °C <= temperature <= 100 °C
    message:
      en: "The tables hold room-temperature properties. Give the strength and modulus for {temperature} yourself."
      pl: "Tablice podają własności w temperaturze pokojowej. Podaj wytrzymałość i moduł dla {temperature} samodzielnie."
  - name: transient
    warn: thermal_change > 0 and spin_loss > 0
    message:
      en: Temperature tightens this joint and speed loosens it. Check also a cold start (speed alone) and a hot stop (temperature alone).
      pl: Temperatura zaciska to połączenie, a prędkość je luzuje. Sprawdź też zimny rozruch (sama prędkość) i gorący postój (sama temperatura).
outputs: [thermal_change, spin_loss, service_change, spin_stress, p_allowed_service]
examples:
  - given: {d: 50, hub_outer: 100, delta_hub: 1.6667, temperature: 70, shaft_e: 210000, shaft_nu: 0.3, shaft_alpha: 11, hub_e: 70000, hub_nu: 0.33,
            hub_alpha: 23, hub_is_brittle: false, p_allowed_hub: 100, hub_strength: 233}
    expect: {service_change: -30.0, p_allowed_service: 100.0}
