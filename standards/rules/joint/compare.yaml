id: joint.compare
version: 1
title: {en: "Which joint?", pl: "Które połączenie?"}
description:
  en: >-
    Ranks keys, splines, a serration and an interference fit on one shaft by the torque that they
    carry, fixed and sliding, each at the safe end of its allowable pressures.
  pl: >-
    Szereguje wpusty, wielowypusty, wielokarb i połączenie wciskowe na jednym wale według przenoszonego
    momentu, jako spoczynkowe i przesuwne, przy bezpiecznym końcu zakresu nacisków dopuszczalnych.
source: {standard: "Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
valid:
  en: >-
    Any shaft; a kind with no size for it is left out. Only the joint is rated: the shaft itself
    may carry less.
  pl: >-
    Dowolny wał; rodzaj bez pasującej wielkości jest pomijany. Oceniane jest samo połączenie: wał
    może przenosić mniej.
include:
  - {rule: joint.sizes}
  - {rule: spline.flanks, only: [torque, k_a, motion, duty, hardness]}
  - {rule: joint.capacity, only: [load_share]}
  - {rule: interference.joint, only: [hub_outer, assembly, shaft_material, hub_material, shaft_yield, hub_yield]}
inputs:
  motion: {help: {en: Which torque ranks the joints and is checked., pl: Według którego momentu szeregować i sprawdzać połączenia.}}
  hub_outer: {optional: true, help: {en: For the interference fit; by default 1.8 d., pl: "Dla połączenia wciskowego; domyślnie 1,8 d."}}
  assembly: {advanced: true}
  shaft_material: {advanced: true, help: {en: For the interference fit; by default C45+N., pl: Dla połączenia wciskowego; domyślnie C45+N.}}
  hub_material: {advanced: true, help: {en: For the interference fit; by default C45+N., pl: Dla połączenia wciskowego; domyślnie C45+N.}}
steps:
  - {name: sizes, call: joint.sizes, forward: [all]}
  - section: {en: Interference fit, pl: Połączenie wciskowe}
  - {name: hub_outer, formula: 1.8 * d}
  - refuse: hub_outer <= d
    message: {en: "it must be over the shaft's diameter of {d}.", pl: "musi być większa od średnicy wału {d}."}
  - {name: shaft_material, when: not given(shaft_yield), formula: "'C45+N'"}
  - {name: hub_material, when: not given(hub_yield), formula: "'C45+N'"}
  - {name: shaft_grade, when: given(shaft_material), call: material.grade, detail: true, with: {material: shaft_material}, label: {en: Shaft material, pl: Materiał wałka}}
  - {name: hub_grade, when: given(hub_material), call: material.grade, detail: true, with: {material: hub_material}, label: {en: Hub material, pl: Materiał piasty}}
  - name: fits
    label: {en: The strongest recommended fit that the parts bear, pl: "Najmocniejsze zalecane pasowanie, które znoszą części"}
    search: {row: {table: fit.recommended}}
    steps:
      - name: trial
        call: interference.check
        optional: true
        forward: [d, hub_outer, assembly, shaft_material, hub_material, shaft_yield, hub_yield]
        with: {length: sizes.spline_length, fit: row.fit, pressure_required: 0.001 MPa}
      - keep: given(trial) and trial.passed
      - {name: carried, symbol: T_all, formula: trial.torque_allowed / k_a, label: {en: Allowed torque, pl: Moment dopuszczalny}}
    give: [row.fit, carried]
    rank: [-carried]
    limit: 1
    keep_warnings: true
  - name: no_interference
    warn: count(fits) == 0
    message:
      en: >-
        The interference fit is left out: no recommended fit both grips and spares the parts, or the
        tables lack these materials at this size. Try shaft_yield and hub_yield, or interference.design.
      pl: >-
        Pominięto połączenie wciskowe: żadne zalecane pasowanie nie daje zacisku bez przeciążenia części
        albo tablice nie mają tych materiałów w tym wymiarze. Podaj shaft_yield i hub_yield albo użyj interference.design.
  - section: {en: Ranking, pl: Zestawienie}
  - name: joints
    label: {en: "Joints, the strongest first", pl: "Połączenia, od najmocniejszego"}
    search: {kind: "['one_key', 'two_keys', 'straight_spline', 'involute_spline', 'serration', 'interference']"}
    steps:
      - {name: fixed, call: joint.capacity, forward: [all, sizes], with: {motion: "'fixed'"}}
      - {name: loaded, call: joint.capacity, forward: [all, sizes], with: {motion: "'sliding'"}}
      - {name: unloaded, call: joint.capacity, forward: [all, sizes], with: {motion: "'sliding_unloaded'"}}
      - {name: whole, call: joint.capacity, forward: [all, sizes], with: {motion: "'fixed'", load_share: 1}}
      - {name: size, formula: "if(kind == 'interference', best(fits.fit), fixed.size)", label: {en: Size, pl: Wielkość}}
      - keep: given(size)
      - {name: torque_fixed, formula: "first(fixed.torque_allowed, best(fits.carried))", label: {en: Fixed, pl: Spoczynkowe}}
      - {name: torque_sliding, formula: loaded.torque_allowed, label: {en: Sliding under load, pl: Przesuwane pod obciążeniem}}
      - {name: torque_sliding_unloaded, formula: unloaded.torque_allowed, label: {en: Sliding without load, pl: Przesuwane bez obciążenia}}
      - {name: torque_per_pressure, symbol: T/p, formula: whole.torque_per_pressure, label: {en: Torque per MPa at φ = 1, pl: Moment na 1 MPa przy φ = 1}}
      - {name: torque_allowed, formula: "if(motion == 'fixed', torque_fixed, if(motion == 'sliding', torque_sliding, torque_sliding_unloaded))", label: {en: Allowed torque, pl: Moment dopuszczalny}}
      - {name: enough, when: given(torque), formula: "torque <= first(torque_allowed, -1 N·m)", label: {en: Carries the torque, pl: Przenosi moment}}
    give: [kind, size, fixed.length, torque_fixed, torque_sliding, torque_sliding_unloaded, torque_per_pressure, enough]
    labels:
      kind: {en: Kind of joint, pl: Rodzaj połączenia}
    rank: ["-first(torque_allowed, 0)", -torque_fixed]
    keep_warnings: true
  - name: sliding
    label: {en: "Sliding under load, the strongest first", pl: "Przesuwane pod obciążeniem, od najmocniejszego"}
    search: {it: joints}
    steps: [{keep: given(it.torque_sliding)}]
    give: [it.kind, it.size, it.torque_sliding]
    rank: [-it.torque_sliding]
  - name: load_shares
    label: {en: Fixed torque over a range of load shares, pl: Moment połączeń spoczynkowych dla różnych φ}
    search: {share: "range(0.4, 1, 0.1)"}
    steps:
      - {name: straight, call: joint.capacity, forward: [all, sizes], with: {kind: "'straight_spline'", motion: "'fixed'", load_share: share}}
      - {name: curved, call: joint.capacity, forward: [all, sizes], with: {kind: "'involute_spline'", motion: "'fixed'", load_share: share}}
      - {name: serrated, call: joint.capacity, forward: [all, sizes], with: {kind: "'serration'", motion: "'fixed'", load_share: share}}
      - {name: phi, symbol: φ, formula: share, label: {en: Load share, pl: Współczynnik wykorzystania}}
      - {name: straight_spline, formula: straight.torque_allowed, label: {en: Straight-sided spline, pl: Wielowypust równoległy}}
      - {name: involute_spline, formula: curved.torque_allowed, label: {en: Involute spline, pl: Wielowypust ewolwentowy}}
      - {name: serration, formula: serrated.torque_allowed, label: {en: Serration, pl: Wielokarb}}
    give: [{load_share: phi}, straight_spline, involute_spline, serration]
  - {name: top, when: count(joints) > 0, formula: best(joints), label: {en: Strongest joint, pl: Najmocniejsze połączenie}}
  - name: torque_allowed
    symbol: T_all
    label: {en: Torque of the strongest joint, pl: Moment najmocniejszego połączenia}
    cases:
      - {when: motion == 'fixed', formula: top.torque_fixed}
      - {when: motion == 'sliding', formula: top.torque_sliding}
      - formula: top.torque_sliding_unloaded
  - {name: strongest, when: given(torque_allowed), formula: top.kind, label: {en: Strongest joint, pl: Najmocniejsze połączenie}}
  - {name: some_joint, when: not given(torque_allowed), check: given(torque_allowed), label: {en: Some joint suits this shaft, pl: Istnieje połączenie dla tego wału}}
  - {name: carries, when: "given(torque, torque_allowed)", check: torque <= torque_allowed, label: {en: Some joint carries the torque, pl: Któreś połączenie przenosi moment}}
  - name: untreated
    warn: hardness == 'untreated'
    message:
      en: Untreated splines and serrations may not slide under load, and an interference fit never slides.
      pl: Wielowypustów i wielokarbów bez obróbki cieplnej nie wolno przesuwać pod obciążeniem, a połączenie wciskowe nie przesuwa się wcale.
outputs: [strongest, torque_allowed, joints, sliding, load_shares]
headline: [strongest, torque_allowed]
terms:
  one_key: {en: one key, pl: jeden wpust}
  two_keys: {en: two keys, pl: dwa wpusty}
  straight_spline: {en: straight-sided spline, pl: wielowypust równoległy}
  involute_spline: {en: involute spline, pl: wielowypust ewolwentowy}
  serration: {en: serration, pl: wielokarb}
  interference: {en: interference fit, pl: połączenie wciskowe}
examples:
  - source: "Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"
    given: {d: 50, hub_length: 70, method: article, hardness: treated}
    expect: {joints.0.size: 45x50, joints.0.torque_per_pressure: 152.8, joints.2.size: 8x42x48, joints.2.torque_per_pressure: 35.64, joints.2.length: 66}
  - {given: {d: 50, hub_length: 70, torque: 100000}, verdict: fail}
