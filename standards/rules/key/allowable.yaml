id: key.allowable
version: 1
internal: true
title: {en: Allowable pressure, pl: Naciski dopuszczalne}
source: {standard: "PN-70/M-85005 with the handbook's advice; DIN 6892, method C"}
include:
  - {rule: key.section, only: [d, fit], outputs: [h]}
inputs:
  method:
    {type: text, choices: [classic, article, din6892c], default: classic, group: assembly,
     label: {en: Method, pl: Metoda},
     help: {en: "The flank that bears: classic h/2, article t1, din6892c h − t1.", pl: "Wysokość nośna: classic h/2, article t1, din6892c h − t1."}}
  p_allowed:
    {unit: MPa, min: 0.1, up_to: 5000, optional: true, group: safety, symbol: p_all,
     label: {en: Allowable pressure, pl: Naciski dopuszczalne},
     help: {en: By default the safe end of the table's range., pl: Domyślnie bezpieczny koniec zakresu z tablicy.}}
  shaft_material:
    {type: text, optional: true, group: materials, advanced: true, suggest: material.grades,
     label: {en: Shaft material, pl: Materiał wału}, help: {en: For din6892c only., pl: Tylko dla din6892c.}}
  hub_material:
    {type: text, optional: true, group: materials, advanced: true, suggest: material.grades,
     label: {en: Hub material, pl: Materiał piasty}, help: {en: For din6892c only., pl: Tylko dla din6892c.}}
  key_material:
    {type: text, optional: true, group: materials, advanced: true, suggest: material.grades,
     label: {en: Key material, pl: Materiał wpustu}, help: {en: For din6892c only., pl: Tylko dla din6892c.}}
  hub_section:
    {unit: mm, over: 0, optional: true, group: materials, advanced: true,
     label: {en: Hub ruling section, pl: Wymiar miarodajny piasty},
     help: {en: The size that sets the hub's strength; by default the shaft's diameter., pl: Wymiar określający wytrzymałość piasty; domyślnie średnica wału.}}
  yield_strength:
    {unit: MPa, min: 1, up_to: 5000, optional: true, group: materials, advanced: true, symbol: R_e,
     label: {en: Yield strength of the weakest part, pl: Granica plastyczności najsłabszej części},
     help: {en: "For din6892c, instead of the materials.", pl: "Dla din6892c, zamiast materiałów."}}
steps:
  - {name: by_strength, formula: method == 'din6892c' and fit != 'sliding' and not given(p_allowed), label: {en: The yield strength sets the pressure, pl: O naciskach decyduje granica plastyczności}}
  - name: materials_unused
    warn: not by_strength and (given(shaft_material) or given(hub_material) or given(key_material) or given(yield_strength))
    message:
      en: The materials are not used here. They set the allowable pressure only for a fixed hub in method din6892c.
      pl: Materiały nie są tu używane. Określają naciski dopuszczalne tylko dla nieruchomej piasty w metodzie din6892c.
  - {name: range, when: not given(p_allowed) and not by_strength, lookup: key.fits, by: {fit: fit}}
  - name: shaft
    when: by_strength and not given(yield_strength)
    call: material.part
    detail: true
    with: {part: "'shaft'", size: d, material: shaft_material, has_yield: given(yield_strength)}
    label: {en: Shaft material, pl: Materiał wału}
  - name: hub
    when: given(shaft)
    call: material.part
    detail: true
    with: {part: "'hub'", size: "first(hub_section, d)", material: hub_material, has_yield: given(yield_strength)}
    label: {en: Hub material, pl: Materiał piasty}
  - name: key
    when: given(shaft)
    call: material.part
    detail: true
    with: {part: "'key'", size: h, material: key_material, has_yield: given(yield_strength), fallback: "'C45+N'"}
    label: {en: Key material, pl: Materiał wpustu}
  - refuse: given(shaft) and not given(shaft.yield_strength, hub.yield_strength, key.yield_strength)
    input: p_allowed
    message: {en: "a brittle part has no yield strength, so give the allowable pressure.", pl: "materiał kruchy nie ma granicy plastyczności, więc podaj naciski dopuszczalne."}
  - {name: yield_strength, when: by_strength, formula: "min(shaft.yield_strength, hub.yield_strength, key.yield_strength)"}
  - name: p_allowed
    cases:
      - {when: by_strength, formula: 0.9 * yield_strength}
      - {formula: range.p_low, note: {en: the safe end of the range, pl: bezpieczny koniec zakresu}}
  - name: p_allowed_high
    when: given(range)
    formula: range.p_high
    label: {en: Upper end of the allowable range, pl: Górny koniec zakresu nacisków dopuszczalnych}
  - name: least_safe
    warn: method == 'article'
    message:
      en: The article's method (Chomka et al.) ignores the shallower hub side of the key, and is the least safe of the three.
      pl: Metoda z artykułu (Chomka i in.) pomija płytszą stronę wpustu w piaście i jest najmniej bezpieczna z trzech.
outputs: [p_allowed, p_allowed_high]
terms:
  classic: {en: classic, pl: klasyczna}
  article: {en: article (Chomka et al.), pl: artykuł (Chomka i in.)}
  din6892c: {en: "DIN 6892, method C", pl: "DIN 6892, metoda C"}
examples:
  - {given: {d: 50, h: 9, fit: tight}, expect: {p_allowed: 110, p_allowed_high: 200}}
  - {given: {d: 50, h: 9, method: din6892c, shaft_material: C45, hub_material: E295}, expect: {p_allowed: 247.5}}
