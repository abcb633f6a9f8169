id: interference.pressing
version: 1
internal: true
title: {en: Pressing in and out, pl: Siła montażu i demontażu}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13"}
include:
  - {rule: interference.joint, outputs: [area, against_steel]}
  - {rule: interference.state, outputs: [p_max]}
inputs:
  press_friction:
    {over: 0, up_to: 1, optional: true, group: assembly, advanced: true, symbol: μ_w,
     label: {en: Friction when pressing, pl: Współczynnik tarcia przy wtłaczaniu},
     help: {en: "One value for pressing in and out, instead of the table's ranges.", pl: "Jedna wartość dla montażu i demontażu, zamiast zakresów z tablicy."}}
steps:
  - {name: range, when: not given(press_friction), lookup: interference.press_friction, by: {against_steel: against_steel}, optional: true}
  - {name: normal_force, when: given(range) or given(press_friction), unit: N, symbol: F_N, formula: p_max * area, label: {en: Normal force, pl: Siła normalna}}
  - {name: press_force_min, when: given(normal_force), symbol: "P_w,min", formula: "normal_force * first(press_friction, range.in_min)", label: {en: Least press-in force, pl: Najmniejsza siła wtłaczania}}
  - {name: press_force_max, when: given(normal_force), symbol: "P_w,max", formula: "normal_force * first(press_friction, range.in_max)", label: {en: Greatest press-in force, pl: Największa siła wtłaczania}}
  - {name: release_force_min, when: given(normal_force), symbol: "P_d,min", formula: "normal_force * first(press_friction, range.out_min)", label: {en: Least press-out force, pl: Najmniejsza siła demontażu}}
  - {name: release_force_max, when: given(normal_force), symbol: "P_d,max", formula: "normal_force * first(press_friction, range.out_max)", label: {en: Greatest press-out force, pl: Największa siła demontażu}}
  - name: no_press_friction
    warn: not given(normal_force)
    message:
      en: The press forces are left out, as the table has no friction for these materials. Give press_friction.
      pl: Pominięto siły wtłaczania, bo tablica nie ma tarcia dla tych materiałów. Podaj press_friction.
examples:
  - {given: {area: 1000, p_max: 100, against_steel: iron}, expect: {press_force_max: 14000.0, release_force_min: 9000.0}}
