id: material.properties
version: 1
title: {en: Properties of a material, pl: Własności materiału}
source: {standard: "EN 10025-2, EN 10083 and others"}
valid:
  en: The materials and sizes of table material.strength, at room temperature.
  pl: Materiały i wymiary z tablicy material.strength, w temperaturze pokojowej.
include: [{rule: material.grade}]
inputs:
  size:
    unit: mm
    over: 0
    optional: true
    group: materials
    label: {en: Diameter or thickness, pl: Średnica lub grubość}
    help: {en: Strength falls as the section grows., pl: Wytrzymałość maleje ze wzrostem przekroju.}
steps:
  - {name: it, call: material.grade, forward: [material]}
  - name: strength
    when: given(size)
    lookup: material.strength
    by: {grade: it.grade, size: size}
    missing: {en: "no strength is tabulated for {it.grade} at this size.", pl: "brak wytrzymałości {it.grade} dla tego wymiaru."}
  - name: strengths
    label: {en: Strength by size, pl: Wytrzymałość według wymiaru}
    search: {row: {table: material.strength, by: {grade: it.grade}}}
    give: [row.size, row.yield_strength, row.tensile, row.confidence]
  - name: condition_assumed
    warn: it.condition_assumed
    message:
      en: "{material} is taken as {it.grade} (quenched and tempered). Normalised steel is weaker: ask for {material}+N."
      pl: "{material} przyjęto jako {it.grade} (ulepszona cieplnie). Stal normalizowana jest słabsza: wpisz {material}+N."
  - name: indicative
    warn: it.indicative
    message:
      en: "The strength of {it.grade} is indicative, not a guaranteed minimum. See the notes of material.strength."
      pl: "Wytrzymałość {it.grade} jest orientacyjna, a nie gwarantowana. Zobacz uwagi w material.strength."
outputs: [it.grade, it.number, it.polish_name, it.family, it.condition, it.brittle, it.e, it.nu, it.alpha, it.density, strength.yield_strength, strength.tensile, strengths]
headline: [grade, yield_strength, tensile, e]
examples:
  - {given: {material: C45, size: 50}, expect: {yield_strength: 370, tensile: 630, e: 210000}, warns: [condition_assumed]}
  - {given: {material: "1.7225", size: 40}, expect: {grade: 42CrMo4, yield_strength: 750}}
  - {given: {material: C45, size: 101}, refused: up to 100 mm}
