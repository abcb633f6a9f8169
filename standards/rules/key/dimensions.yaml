id: key.dimensions
version: 1
title: {en: Parallel key and keyways, pl: Wpust pryzmatyczny i rowki}
description:
  en: All that goes on the drawing. The key is of steel with a tensile strength of at least 590 MPa.
  pl: Wszystko, co podaje się na rysunku. Wpust wykonuje się ze stali o wytrzymałości co najmniej 590 MPa.
source: {standard: "PN-70/M-85005, DIN 6885-1", table: "11.1.1 to 11.1.3"}
valid: {en: Shafts over 6 up to 500 mm., pl: Wały ponad 6 do 500 mm.}
include: [{rule: key.section}]
steps:
  - {name: key, call: key.section, forward: [d]}
  - {name: shape, lookup: key.forms, by: {form: form}}
  - {name: shaft_remaining, symbol: d − t_1, formula: d - key.t1, label: {en: Shaft across the keyway, pl: Wymiar wału przez rowek}}
  - {name: hub_across, symbol: d + t_2, formula: d + key.t2, label: {en: Bore across the keyway, pl: Wymiar otworu przez rowek}}
  - {name: pass_through, symbol: d + z, formula: d + key.z, label: {en: Least bore that passes over the key, pl: Najmniejszy otwór do przesunięcia wału z wpustem}}
  - {name: key_width, call: fit.limits, detail: true, with: {size: key.b, tolerance_class: "'h9'"}, label: {en: Key width, pl: Szerokość wpustu}}
  - {name: key_height, call: fit.limits, detail: true, with: {size: key.h, tolerance_class: "if(key.h <= 6 mm, 'h9', 'h11')"}, label: {en: Key height, pl: Wysokość wpustu}}
  - name: key_limits
    label: {en: Limits of the key, pl: Wymiary graniczne wpustu}
    search: {dimension: "['b', 'h']"}
    steps: [{name: it, formula: "if(dimension == 'b', key_width, key_height)"}]
    give: [dimension, it.size, it.tolerance_class, it.upper, it.lower, it.size_min, it.size_max]
    labels:
      dimension: {en: Dimension, pl: Wymiar}
      size: {en: Nominal, pl: Nominalny}
      upper: {en: Upper, pl: Górna}
      lower: {en: Lower, pl: Dolna}
      size_min: {en: Min, pl: Min}
      size_max: {en: Max, pl: Max}
      tolerance_class: {en: Class, pl: Pole}
  - name: keyways
    label: {en: Keyway widths, pl: Szerokości rowków}
    search: {row: {table: key.fits}, part: "['shaft', 'hub']"}
    steps:
      - {name: it, call: key.keyway, with: {size: key.b, tolerance_class: "if(part == 'shaft', row.shaft_class, row.hub_class)"}}
    give: [row.fit, part, it.tolerance_class, it.upper, it.lower, it.size_min, it.size_max, it.parallelism, it.symmetry]
    labels:
      part: {en: Part, pl: Część}
      upper: {en: Upper, pl: Górna}
      lower: {en: Lower, pl: Dolna}
      size_min: {en: Min, pl: Min}
      size_max: {en: Max, pl: Max}
      tolerance_class: {en: Class, pl: Pole}
  - {name: classes, lookup: key.fits, by: {fit: fit}}
  - {name: shaft, call: key.keyway, with: {size: key.b, tolerance_class: classes.shaft_class}, label: {en: Keyway in the shaft, pl: Rowek w wale}}
  - {name: hub, call: key.keyway, with: {size: key.b, tolerance_class: classes.hub_class}, label: {en: Keyway in the hub, pl: Rowek w piaście}}
  - name: fixing
    when: shape.screws > 0 or shape.jacking
    lookup: key.screws
    by: {b: key.b}
    input: form
    missing: {en: "form {form} needs a screw, and this key is too narrow for one.", pl: "odmiana {form} wymaga wkrętu, a ten wpust jest na to za wąski."}
  - {name: section, formula: "'{form} {key.b}x{key.h}'", label: {en: Key, pl: Wpust}}
  - {name: shaft_keyway, formula: "'{key.b} {shaft.tolerance_class}'", label: {en: Keyway width in the shaft, pl: Szerokość rowka w wale}}
  - {name: hub_keyway, formula: "'{key.b} {hub.tolerance_class}'", label: {en: Keyway width in the hub, pl: Szerokość rowka w piaście}}
  - {name: shaft_upper, formula: shaft.upper, symbol: ES_s, label: {en: "Shaft keyway, upper deviation", pl: "Rowek w wale, odchyłka górna"}}
  - {name: shaft_lower, formula: shaft.lower, symbol: EI_s, label: {en: "Shaft keyway, lower deviation", pl: "Rowek w wale, odchyłka dolna"}}
  - {name: hub_upper, formula: hub.upper, symbol: ES_h, label: {en: "Hub keyway, upper deviation", pl: "Rowek w piaście, odchyłka górna"}}
  - {name: hub_lower, formula: hub.lower, symbol: EI_h, label: {en: "Hub keyway, lower deviation", pl: "Rowek w piaście, odchyłka dolna"}}
  - {name: lengths, formula: key.lengths.length, label: {en: Standard lengths, pl: Długości znormalizowane}}
outputs:
  - section
  - key.b
  - key.h
  - key.t1
  - key.t2
  - key.depth_tolerance
  - shaft_remaining
  - hub_across
  - pass_through
  - key.chamfer_min
  - key.chamfer_max
  - key.radius_min
  - key.radius_max
  - key.length_min
  - key.length_max
  - shaft_keyway
  - shaft_upper
  - shaft_lower
  - hub_keyway
  - hub_upper
  - hub_lower
  - fixing.screw
  - fixing.thread
  - fixing.hole
  - fixing.counterbore
  - fixing.counterbore_depth
  - fixing.thread_depth
  - lengths
  - key_limits
  - keyways
headline: [section, t1, t2, shaft_keyway, hub_keyway]
terms:
  shaft: {en: shaft, pl: wał}
  hub: {en: hub, pl: piasta}
examples:
  - {given: {d: 50}, expect: {b: 14, h: 9, t1: 5.5, t2: 3.8, pass_through: 59, shaft_lower: -43, hub_upper: 21.5}, source: "PN-70/M-85005, table 11.1.1"}
  - {given: {d: 350, fit: tight}, expect: {b: 80, shaft_upper: -32, shaft_lower: -106}}
  - {given: {d: 9}, expect: {pass_through: 12.5}}
  - {given: {d: 50, form: E}, expect: {screw: M5x10, counterbore: 9.5}, source: "PN-70/M-85005, table 11.1.3"}
  - {given: {d: 501}, refused: over 6 up to 500 mm}
