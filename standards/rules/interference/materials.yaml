id: interference.materials
version: 1
internal: true
title: {en: Materials, pl: Materiały}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13"}
include: [{rule: interference.geometry, only: [d, hub_outer]}]
inputs:
  shaft_material:
    type: text
    optional: true
    group: materials
    suggest: material.grades
    label: {en: Shaft material, pl: Materiał wałka}
    help: {en: "An EN name, a number or a Polish name. Without one, the part is steel.", pl: "Nazwa EN, numer albo nazwa wg PN. Bez niej przyjmuje się stal."}
  hub_material:
    type: text
    optional: true
    group: materials
    suggest: material.grades
    label: {en: Hub material, pl: Materiał piasty}
    help: {en: "An EN name, a number or a Polish name. Without one, the part is steel.", pl: "Nazwa EN, numer albo nazwa wg PN. Bez niej przyjmuje się stal."}
  shaft_yield:
    {unit: MPa, min: 1, up_to: 5000, optional: true, group: materials, advanced: true, symbol: "R_e,s", suspect: [{below: 5, meant: GPa}],
     label: {en: Shaft yield strength, pl: Granica plastyczności wałka},
     help: {en: Overrides the material's., pl: Zastępuje wartość z tablicy.}}
  shaft_tensile:
    {unit: MPa, min: 1, up_to: 5000, optional: true, group: materials, advanced: true, symbol: "R_m,s", suspect: [{below: 5, meant: GPa}],
     label: {en: Shaft tensile strength, pl: Wytrzymałość wałka na rozciąganie},
     help: {en: "Given alone, with no material, it marks the part as brittle.", pl: "Podana sama, bez materiału, oznacza część kruchą."}}
  shaft_e:
    {unit: MPa, min: 10, up_to: 1300000, optional: true, group: materials, advanced: true, symbol: E_s, suspect: [{below: 1000, meant: GPa}],
     label: {en: Shaft Young's modulus, pl: Moduł Younga wałka},
     help: {en: Steel has 210000 MPa., pl: Dla stali 210000 MPa.}}
  shaft_nu:
    {min: 0, up_to: 0.5, optional: true, group: materials, advanced: true, symbol: ν_s,
     label: {en: Shaft Poisson's ratio, pl: Liczba Poissona wałka},
     help: {en: Steel has 0.3., pl: "Dla stali 0,3."}}
  shaft_alpha:
    {unit: 10⁻⁶/K, over: 0, up_to: 400, optional: true, group: materials, advanced: true, symbol: α_s, suspect: [{below: 0.01, meant: 1/K}],
     label: {en: Shaft thermal expansion, pl: Rozszerzalność cieplna wałka},
     help: {en: Steel has 11., pl: Dla stali 11.}}
  shaft_density:
    {unit: kg/m³, over: 0, up_to: 25000, optional: true, group: materials, advanced: true, symbol: ρ_s, suspect: [{below: 25, meant: g/cm³}],
     label: {en: Shaft density, pl: Gęstość wałka},
     help: {en: Needed only with a speed., pl: Potrzebna tylko przy podanej prędkości.}}
  shaft_family:
    {type: text, choices: [steel, iron, copper, aluminium, plastic], optional: true, group: materials, advanced: true,
     label: {en: Shaft family, pl: Rodzaj materiału wałka},
     help: {en: Picks friction and expansion for a material that is not in the tables., pl: Określa tarcie i rozszerzalność materiału spoza tablic.}}
  shaft_brittle:
    {type: boolean, optional: true, group: materials, advanced: true,
     label: {en: Shaft is brittle, pl: Kruchy materiał wałka},
     help: {en: Grey iron is brittle by itself., pl: Żeliwo szare jest kruche domyślnie.}}
  shaft_section:
    {unit: mm, over: 0, optional: true, group: materials, advanced: true,
     label: {en: Shaft ruling section, pl: Wymiar miarodajny wałka},
     help: {en: The size that was heat treated; by default the part's outer diameter., pl: Wymiar przy obróbce cieplnej; domyślnie średnica zewnętrzna części.}}
  hub_yield:
    {unit: MPa, min: 1, up_to: 5000, optional: true, group: materials, advanced: true, symbol: "R_e,h", suspect: [{below: 5, meant: GPa}],
     label: {en: Hub yield strength, pl: Granica plastyczności piasty},
     help: {en: Overrides the material's., pl: Zastępuje wartość z tablicy.}}
  hub_tensile:
    {unit: MPa, min: 1, up_to: 5000, optional: true, group: materials, advanced: true, symbol: "R_m,h", suspect: [{below: 5, meant: GPa}],
     label: {en: Hub tensile strength, pl: Wytrzymałość piasty na rozciąganie},
     help: {en: "Given alone, with no material, it marks the part as brittle.", pl: "Podana sama, bez materiału, oznacza część kruchą."}}
  hub_e:
    {unit: MPa, min: 10, up_to: 1300000, optional: true, group: materials, advanced: true, symbol: E_h, suspect: [{below: 1000, meant: GPa}],
     label: {en: Hub Young's modulus, pl: Moduł Younga piasty},
     help: {en: Steel has 210000 MPa., pl: Dla stali 210000 MPa.}}
  hub_nu:
    {min: 0, up_to: 0.5, optional: true, group: materials, advanced: true, symbol: ν_h,
     label: {en: Hub Poisson's ratio, pl: Liczba Poissona piasty},
     help: {en: Steel has 0.3., pl: "Dla stali 0,3."}}
  hub_alpha:
    {unit: 10⁻⁶/K, over: 0, up_to: 400, optional: true, group: materials, advanced: true, symbol: α_h, suspect: [{below: 0.01, meant: 1/K}],
     label: {en: Hub thermal expansion, pl: Rozszerzalność cieplna piasty},
     help: {en: Steel has 11., pl: Dla stali 11.}}
  hub_density:
    {unit: kg/m³, over: 0, up_to: 25000, optional: true, group: materials, advanced: true, symbol: ρ_h, suspect: [{below: 25, meant: g/cm³}],
     label: {en: Hub density, pl: Gęstość piasty},
     help: {en: Needed only with a speed., pl: Potrzebna tylko przy podanej prędkości.}}
  hub_family:
    {type: text, choices: [steel, iron, copper, aluminium, plastic], optional: true, group: materials, advanced: true,
     label: {en: Hub family, pl: Rodzaj materiału piasty},
     help: {en: Picks friction and expansion for a material that is not in the tables., pl: Określa tarcie i rozszerzalność materiału spoza tablic.}}
  hub_brittle:
    {type: boolean, optional: true, group: materials, advanced: true,
     label: {en: Hub is brittle, pl: Kruchy materiał piasty},
     help: {en: Grey iron is brittle by itself., pl: Żeliwo szare jest kruche domyślnie.}}
  hub_section:
    {unit: mm, over: 0, optional: true, group: materials, advanced: true,
     label: {en: Hub ruling section, pl: Wymiar miarodajny piasty},
     help: {en: The size that was heat treated; by default the part's outer diameter., pl: Wymiar przy obróbce cieplnej; domyślnie średnica zewnętrzna części.}}
steps:
  - name: shaft
    label: {en: Shaft material, pl: Materiał wałka}
    call: material.part
    detail: true
    with:
      part: "'shaft'"
      size: first(shaft_section, d)
      material: shaft_material
      family: shaft_family
      brittle: shaft_brittle
      has_yield: given(shaft_yield)
      has_tensile: given(shaft_tensile)
  - {name: shaft_e, formula: shaft.e}
  - {name: shaft_nu, formula: shaft.nu}
  - {name: shaft_alpha, formula: shaft.alpha}
  - {name: shaft_density, formula: shaft.density}
  - {name: shaft_yield, when: not shaft.brittle, formula: shaft.yield_strength}
  - {name: shaft_tensile, when: shaft.brittle, formula: shaft.tensile}
  - refuse: not given(shaft_e, shaft_nu)
    message:
      en: a shaft that is neither steel nor a named material needs shaft_e and shaft_nu.
      pl: gdy materiał wałka nie jest stalą ani materiałem z tablic, podaj shaft_e i shaft_nu.
  - name: hub
    label: {en: Hub material, pl: Materiał piasty}
    call: material.part
    detail: true
    with:
      part: "'hub'"
      size: first(hub_section, hub_outer)
      material: hub_material
      family: hub_family
      brittle: hub_brittle
      has_yield: given(hub_yield)
      has_tensile: given(hub_tensile)
  - {name: hub_e, formula: hub.e}
  - {name: hub_nu, formula: hub.nu}
  - {name: hub_alpha, formula: hub.alpha}
  - {name: hub_density, formula: hub.density}
  - {name: hub_yield, when: not hub.brittle, formula: hub.yield_strength}
  - {name: hub_tensile, when: hub.brittle, formula: hub.tensile}
  - refuse: not given(hub_e, hub_nu)
    message:
      en: a hub that is neither steel nor a named material needs hub_e and hub_nu.
      pl: gdy materiał piasty nie jest stalą ani materiałem z tablic, podaj hub_e i hub_nu.
  - name: against_steel
    label: {en: "Friction pair: steel against", pl: "Para cierna: stal w parze z"}
    cases:
      - {when: shaft.family == 'steel', formula: hub.family}
      - {when: hub.family == 'steel', formula: shaft.family}
outputs:
  - shaft_e
  - shaft_nu
  - shaft_alpha
  - shaft_density
  - shaft_yield
  - shaft_tensile
  - hub_e
  - hub_nu
  - hub_alpha
  - hub_density
  - hub_yield
  - hub_tensile
  - against_steel
  - {shaft_kind: shaft.family, shaft_group: shaft.friction_group, shaft_is_brittle: shaft.brittle}
  - {hub_group: hub.friction_group, hub_is_brittle: hub.brittle, hub_heating_class: hub.treatment}
examples:
  - given: {d: 50, hub_outer: 90, shaft_material: C45, hub_material: EN-GJL-250}
    expect: {shaft_yield: 370, hub_tensile: 250, hub_e: 115000, against_steel: iron}
  - {given: {d: 50, hub_outer: 90, hub_e: 210}, refused: 210 GPa}
