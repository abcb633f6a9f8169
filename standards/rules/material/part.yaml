id: material.part
version: 1
internal: true
title: {en: Material of a part, pl: Materiał części}
description:
  en: What the tables offer for one part. The caller puts the user's own values in their place.
  pl: Dane z tablic dla jednej części. Reguła wywołująca zastępuje je wartościami użytkownika.
source: {standard: "EN 10025-2, EN 10083 and others"}
inputs:
  part: {type: text, label: {en: Part, pl: Część}}
  size: {unit: mm, label: {en: Ruling section, pl: Wymiar miarodajny}}
  material: {type: text, optional: true, label: {en: Material, pl: Materiał}}
  family: {type: text, optional: true, label: {en: Family, pl: Rodzaj}}
  brittle: {type: boolean, optional: true, label: {en: Brittle, pl: Kruchy}}
  has_yield: {type: boolean, label: {en: Yield strength given, pl: Podano granicę plastyczności}}
  has_tensile: {type: boolean, default: false, label: {en: Tensile strength given, pl: Podano wytrzymałość na rozciąganie}}
  fallback: {type: text, default: S235JR, label: {en: Steel to assume, pl: Stal przyjmowana domyślnie}}
steps:
  - {name: named, when: given(material), call: material.grade, forward: [material]}
  - refuse: given(named, family) and family != named.family
    input: family
    message: {en: "{named.grade} is not of the family {family}.", pl: "{named.grade} nie należy do rodzaju {family}."}
  - {name: family, formula: "first(named.family, 'steel')"}
  - {name: generic, when: not given(named), lookup: material.families, by: {family: family}, optional: true}
  - {name: expansion, when: not given(named), lookup: material.expansion, by: {family: family}, optional: true}
  - {name: brittle, formula: "first(named.brittle, has_tensile and not has_yield)"}
  - name: grade
    label: {en: Strength is that of, pl: Wytrzymałość jak dla}
    when: not if(brittle, has_tensile, has_yield) and (given(named) or family == 'steel')
    formula: first(named.grade, fallback)
  - {name: strength, when: given(grade), lookup: material.strength, by: {grade: grade, size: size}, optional: true}
  - name: covered
    label: {en: Sizes tabulated, pl: Wymiary w tablicy}
    when: given(grade) and not given(strength)
    search: {row: {table: material.strength, by: {grade: grade}}}
    give: [row.size]
  - refuse: given(covered)
    input: has_yield
    message:
      en: "the strength of {grade} is tabulated for {covered.size}, not for this {part} of {size}. Give the strength yourself, or another material."
      pl: "wytrzymałość {grade} podano dla wymiarów {covered.size}, a ta część ma {size}. Podaj wytrzymałość samodzielnie albo wybierz inny materiał."
  - refuse: not brittle and not has_yield and not given(strength.yield_strength)
    input: has_yield
    message:
      en: "no yield strength is known for this {part} at {size}. Give it."
      pl: "nie jest znana granica plastyczności tej części dla {size}. Podaj ją."
  - refuse: brittle and not has_tensile and not given(strength)
    input: has_tensile
    message: {en: "a brittle {part} needs its tensile strength.", pl: część krucha wymaga podania wytrzymałości na rozciąganie.}
  - {name: e, formula: "first(named.e, generic.e)", symbol: E, label: {en: Young's modulus, pl: Moduł Younga}}
  - {name: nu, formula: "first(named.nu, generic.nu)", symbol: ν, label: {en: Poisson's ratio, pl: Liczba Poissona}}
  - {name: alpha, formula: "first(named.alpha, expansion.alpha_min)", symbol: α, label: {en: Thermal expansion, pl: Rozszerzalność cieplna}}
  - {name: density, formula: "first(named.density, generic.density)", symbol: ρ, label: {en: Density, pl: Gęstość}}
  - {name: friction_group, formula: "first(named.friction_group, family)", label: {en: Friction group, pl: Grupa tarcia}}
  - name: strength_assumed
    warn: given(grade) and not given(named)
    message:
      en: "The {part} has no material and no strength given, so it is taken as {grade}."
      pl: "Nie podano materiału ani wytrzymałości ({part}), więc przyjęto {grade}."
  - name: condition_assumed
    warn: given(grade) and named.condition_assumed
    message:
      en: "The {part}'s {material} is taken as {grade} (quenched and tempered). Normalised steel is weaker: write {material}+N."
      pl: "{material} ({part}) przyjęto jako {grade} (ulepszona cieplnie). Stal normalizowana jest słabsza: wpisz {material}+N."
  - name: indicative
    warn: given(grade) and named.indicative
    message:
      en: "The strength of {grade} is indicative, not a guaranteed minimum. See the notes of material.strength."
      pl: "Wytrzymałość {grade} jest orientacyjna, a nie gwarantowana. Zobacz uwagi w material.strength."
  - name: taken_as_brittle
    warn: brittle and not given(named)
    message:
      en: "The {part} is taken as brittle, so its tensile strength governs."
      pl: "Część ({part}) przyjęto jako kruchą, więc decyduje wytrzymałość na rozciąganie."
outputs: [named.grade, family, brittle, friction_group, named.treatment, e, nu, alpha, density, strength.yield_strength, strength.tensile]
headline: [grade, family]
terms:
  shaft: {en: shaft, pl: wałek}
  hub: {en: hub, pl: piasta}
  key: {en: key, pl: wpust}
examples:
  - {given: {part: hub, size: 90, has_yield: false}, expect: {yield_strength: 215, e: 210000}, warns: [strength_assumed]}
  - {given: {part: hub, size: 90, material: EN-GJL-250, has_yield: false}, expect: {brittle: true, tensile: 250}}
