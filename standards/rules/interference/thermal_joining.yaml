id: interference.thermal_joining
version: 1
internal: true
title: {en: Heating or cooling for assembly, pl: Nagrzewanie lub oziębianie do montażu}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017"}
include:
  - {rule: interference.joint, only: [d, assembly], outputs: [shaft_alpha, shaft_kind, hub_alpha, hub_heating_class]}
  - {rule: fit.zones, outputs: [interference_max]}
inputs:
  joining_clearance:
    {unit: µm, min: 0, optional: true, group: assembly, advanced: true, symbol: S, suspect: [{below: 1, meant: mm}],
     label: {en: Joining clearance, pl: Luz montażowy},
     help: {en: By default 0.001 of the diameter., pl: "Domyślnie 0,001 średnicy."}}
  cooling_alpha:
    {unit: 10⁻⁶/K, over: 0, up_to: 400, optional: true, group: assembly, advanced: true, symbol: α_cold, suspect: [{below: 0.01, meant: 1/K}],
     label: {en: Shaft contraction on cooling, pl: Współczynnik skurczu czopa},
     help: {en: "Lower than the expansion on heating: 8.5 for steel, 8 for iron.", pl: "Mniejszy niż przy nagrzewaniu: 8,5 dla stali, 8 dla żeliwa."}}
  hub_treatment:
    {type: text, choices: [structural, quenched_tempered, surface_hardened, case_hardened], optional: true, group: assembly, advanced: true,
     label: {en: Heat treatment of the hub, pl: Obróbka cieplna piasty},
     help: {en: Sets how hot the hub may get; by default from its material., pl: Określa dopuszczalną temperaturę piasty; domyślnie według materiału.}}
steps:
  - {name: joining_clearance, formula: 0.001 * d}
  - {name: cold, when: assembly == 'expansion' and not given(cooling_alpha), lookup: din7190.contraction, by: {family: shaft_kind}, optional: true}
  - name: cooling_alpha
    when: assembly == 'expansion'
    cases:
      - {when: given(cold), formula: "min(cold.alpha, shaft_alpha)"}
      - formula: shaft_alpha
  - name: alpha
    symbol: α
    label: {en: Expansion that applies, pl: Współczynnik rozszerzalności}
    cases: [{when: assembly == 'shrink', formula: hub_alpha}, {formula: cooling_alpha}]
  - refuse: not given(alpha)
    input: assembly
    message: {en: thermal joining needs hub_alpha or cooling_alpha., pl: montaż cieplny wymaga podania hub_alpha albo cooling_alpha.}
  - name: delta_t
    unit: K
    symbol: ΔT
    formula: max((interference_max + joining_clearance) / (d * alpha), 0 K)
    label: {en: Temperature difference for joining, pl: Różnica temperatur do montażu}
  - name: joining_temperature
    unit: °C
    symbol: T_j
    label: {en: Joining temperature, pl: Temperatura montażu}
    cases:
      - {when: assembly == 'shrink', formula: 20 °C + delta_t, note: {en: of the hub, pl: piasty}}
      - {formula: 20 °C - delta_t, note: {en: of the shaft, pl: czopa}}
  - {name: hub_treatment, when: assembly == 'shrink' and given(hub_heating_class), formula: hub_heating_class}
  - {name: heat_limit, when: assembly == 'shrink' and given(hub_treatment), lookup: din7190.heating_limits, by: {treatment: hub_treatment}}
  - name: too_hot
    warn: given(heat_limit) and joining_temperature > heat_limit.temperature
    message:
      en: "The hub must reach {joining_temperature}, above its limit of {heat_limit.temperature}. Cool the shaft as well, or take a lighter fit."
      pl: "Piastę trzeba nagrzać do {joining_temperature}, ponad dopuszczalne {heat_limit.temperature}. Dodatkowo ozięb czop albo wybierz lżejsze pasowanie."
  - name: limits_passed
    when: assembly == 'shrink' and not given(heat_limit)
    label: {en: Heating limits that this passes, pl: Przekroczone granice nagrzewania}
    search: {row: {table: din7190.heating_limits}}
    steps: [{keep: joining_temperature > row.temperature}]
    give: [row.treatment, row.temperature]
  - name: heating_limit_unknown
    warn: assembly == 'shrink' and not given(heat_limit)
    message:
      en: "The hub must reach {joining_temperature}. Its heating limit is not known: check it, or give hub_treatment."
      pl: "Piastę trzeba nagrzać do {joining_temperature}. Jej dopuszczalna temperatura nie jest znana: sprawdź ją albo podaj hub_treatment."
  - name: may_be_too_hot
    warn: count(limits_passed) > 0
    message:
      en: "{joining_temperature} is too hot for a hub that is {limits_passed.treatment} ({limits_passed.temperature})."
      pl: "{joining_temperature} to za dużo dla stali: {limits_passed.treatment} ({limits_passed.temperature})."
  - name: coolants
    when: assembly == 'expansion'
    label: {en: Coolants that are enough, pl: Wystarczające czynniki chłodzące}
    search: {row: {table: din7190.coolants}}
    steps: [{keep: row.reaches <= joining_temperature}]
    give: [row.coolant, row.reaches]
    rank: [-row.reaches]
  - {name: mildest, when: count(coolants) > 0, formula: best(coolants), label: {en: Mildest coolant, pl: Najłagodniejszy czynnik}}
  - name: coolant
    warn: given(mildest)
    message:
      en: "The shaft must reach {joining_temperature}: {mildest.coolant} ({mildest.reaches}) is enough."
      pl: "Czop trzeba oziębić do {joining_temperature}: wystarczy {mildest.coolant} ({mildest.reaches})."
  - name: too_cold
    warn: assembly == 'expansion' and not given(mildest)
    message:
      en: "The shaft would need to be {delta_t} colder than the hub. Even liquid nitrogen is not enough: heat the hub as well."
      pl: "Czop musiałby być o {delta_t} zimniejszy od piasty. Nawet ciekły azot nie wystarczy: nagrzej także piastę."
  - name: contraction_assumed
    warn: assembly == 'expansion' and not given(cold) and cooling_alpha == shaft_alpha
    message:
      en: The shaft's contraction is taken at its room-temperature value, though it is less when cold. Give cooling_alpha.
      pl: Skurcz czopa przyjęto jak w temperaturze pokojowej, choć na zimno jest mniejszy. Podaj cooling_alpha.
outputs: [delta_t, joining_temperature, mildest.coolant]
examples:
  - {given: {d: 50, assembly: shrink, hub_alpha: 11, shaft_kind: steel, interference_max: 59, hub_treatment: case_hardened}, expect: {delta_t: 198.2}, warns: [too_hot]}
  - {given: {d: 100, assembly: expansion, shaft_alpha: 11, shaft_kind: steel, interference_max: 59}, expect: {delta_t: 187.1, coolant: liquid_nitrogen}}
