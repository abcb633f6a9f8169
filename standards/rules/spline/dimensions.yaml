id: spline.dimensions
version: 1
title: {en: Straight-sided spline, pl: Wielowypust równoległy}
description:
  en: Dimensions, fits, limits and designations of the joint, the hole and the shaft.
  pl: Wymiary, pasowania, wymiary graniczne oraz oznaczenia połączenia, otworu i wałka.
source: {standard: "ISO 14, DIN 5464", table: 11.2.1}
valid:
  en: The light, medium and heavy series, 6x11x14 to 20x112x125, or any size by its own dimensions.
  pl: Serie lekka, średnia i ciężka, od 6x11x14 do 20x112x125, albo własne wymiary.
include: [{rule: spline.profile}]
inputs:
  centring:
    {type: text, choices: [d, D, B], optional: true, group: fit,
     label: {en: Centred on, pl: Osiowanie na},
     help: {en: "The minor diameter d (default), the major diameter D or the flanks B.", pl: "Średnicy wewnętrznej d (domyślnie), zewnętrznej D albo bokach B."}}
  seat:
    {type: text, choices: [fixed, close_sliding, sliding], default: fixed, group: fit,
     label: {en: Seat, pl: Rodzaj osadzenia},
     help: {en: Picks the shaft's classes when the designation has none., pl: "Określa pola wałka, gdy oznaczenie ich nie zawiera."}}
  hole_treated:
    {type: boolean, default: false, group: fit, advanced: true,
     label: {en: Hole treated after broaching, pl: Otwór obrabiany cieplnie po przeciąganiu},
     help: {en: It then takes a wider tolerance on B., pl: Ma wtedy szerszą tolerancję wymiaru B.}}
steps:
  - {name: profile, call: spline.profile, forward: [all]}
  - {name: written, when: given(spline), formula: profile.written, label: {en: Designation as read, pl: Odczytane oznaczenie}}
  - refuse: given(centring, written.centring) and centring != written.centring
    message: {en: "the designation says {written.centring}.", pl: "oznaczenie podaje {written.centring}."}
  - {name: centring, formula: "first(written.centring, 'd')"}
  - name: stated
    formula: given(written.minor_first) or given(written.major_first) or given(written.width_first)
    label: {en: The designation has classes, pl: Oznaczenie zawiera pola tolerancji}
  - name: of_hole
    when: not stated
    lookup: spline.hole_classes
    by: {centring: centring, treated: hole_treated}
    missing: {en: no classes are tabulated for this; write them in the designation., pl: brak takich pól w tablicy; wpisz je w oznaczeniu.}
  - name: of_shaft
    when: not stated
    lookup: spline.shaft_classes
    by: {centring: centring, seat: seat}
    missing: {en: no classes are tabulated for this; write them in the designation., pl: brak takich pól w tablicy; wpisz je w oznaczeniu.}
  - name: on_minor
    call: spline.feature
    detail: true
    with: {size: profile.minor, one: "first(written.minor_first, of_hole.minor)", other: "first(written.minor_second, of_shaft.minor)"}
    label: {en: Minor diameter, pl: Średnica wewnętrzna}
  - name: on_major
    call: spline.feature
    detail: true
    with: {size: profile.major, one: "first(written.major_first, of_hole.major)", other: "first(written.major_second, of_shaft.major)"}
    label: {en: Major diameter, pl: Średnica zewnętrzna}
  - name: on_width
    call: spline.feature
    detail: true
    with: {size: profile.width, one: "first(written.width_first, of_hole.width)", other: "first(written.width_second, of_shaft.width)"}
    label: {en: Spline width, pl: Szerokość wypustu}
  - name: limits
    label: {en: Limits, pl: Wymiary graniczne}
    search: {part: "['hole', 'shaft']", dimension: "['d', 'D', 'B']"}
    steps:
      - {name: feature, formula: "if(dimension == 'd', on_minor, if(dimension == 'D', on_major, on_width))"}
      - {name: tolerance_class, formula: "if(part == 'hole', feature.hole, feature.shaft)"}
      - keep: given(tolerance_class)
      - {name: it, call: fit.limits, with: {size: feature.size, tolerance_class: tolerance_class}}
    give: [part, dimension, it.size, it.tolerance_class, it.upper, it.lower, it.size_min, it.size_max]
    labels:
      part: {en: Part, pl: Część}
      dimension: {en: Dimension, pl: Wymiar}
      size: {en: Nominal, pl: Nominalny}
      upper: {en: Upper, pl: Górna}
      lower: {en: Lower, pl: Dolna}
      size_min: {en: Min, pl: Min}
      size_max: {en: Max, pl: Max}
      tolerance_class: {en: Class, pl: Pole}
    keep_warnings: true
  - name: designation
    formula: "'{centring}-{profile.teeth}x{on_minor.on_joint}x{on_major.on_joint}x{on_width.on_joint}'"
    label: {en: Designation, pl: Oznaczenie}
  - name: hole_designation
    when: "'hole' in limits.part"
    formula: "'{centring}-{profile.teeth}x{on_minor.on_hole}x{on_major.on_hole}x{on_width.on_hole}'"
    label: {en: Designation of the hole, pl: Oznaczenie otworu}
  - name: shaft_designation
    when: "'shaft' in limits.part"
    formula: "'{centring}-{profile.teeth}x{on_minor.on_shaft}x{on_major.on_shaft}x{on_width.on_shaft}'"
    label: {en: Designation of the shaft, pl: Oznaczenie wałka}
  - {name: it7, call: fit.tolerance, detail: true, with: {size: profile.width, grade: "'7'"}}
  - {name: symmetry, unit: mm, formula: it7.tolerance, label: {en: Symmetry tolerance, pl: Tolerancja symetrii}}
  - {name: flanks, call: spline.static_moment, forward: [profile]}
  - name: centring_advice
    label: {en: This centring suits, pl: Zastosowanie tego osiowania}
    cases:
      - {when: centring == 'd', formula: "'both_hard'"}
      - {when: centring == 'D', formula: "'hub_softer'"}
      - formula: "'reversing_torque'"
outputs:
  - profile.spline
  - designation
  - hole_designation
  - shaft_designation
  - profile.series
  - profile.teeth
  - profile.minor
  - profile.major
  - profile.width
  - profile.chamfer
  - profile.chamfer_tolerance
  - profile.radius_max
  - profile.root_min
  - profile.land_min
  - profile.height
  - profile.mean_diameter
  - flanks.static_moment
  - symmetry
  - centring
  - centring_advice
  - limits
headline: [designation, series, width, symmetry]
terms:
  light: {en: light, pl: lekka}
  medium: {en: medium, pl: średnia}
  heavy: {en: heavy, pl: ciężka}
  both_hard: {en: torque with axial load; shaft and hub over 350 HB, pl: moment z obciążeniem wzdłużnym; wałek i tulejka ponad 350 HB}
  hub_softer: {en: "torque with axial load; shaft over 350 HB, hub under", pl: "moment z obciążeniem wzdłużnym; wałek ponad 350 HB, tulejka poniżej"}
  reversing_torque: {en: "large reversing torque, no axial load, runout unimportant", pl: "duży moment o zmiennym kierunku, bez obciążeń wzdłużnych i wymagań osiowania"}
examples:
  - {given: {spline: 8x42x48}, expect: {teeth: 8, width: 8, height: 2.2, static_moment: 396.0, symmetry: 0.015, designation: d-8x42H7/h7x48H10/a11x8H9/h10}, source: "PN-ISO 14:1994, table 11.2.1"}
  - given: {spline: d-8x36H7/f7x40H10/a11x7H9/d11}
    expect: {hole_designation: d-8x36H7x40H10x7H9, shaft_designation: d-8x36f7x40a11x7d11}
    source: "The handbook's designation example"
  - {given: {spline: D-8x36x40H8/h7x7H9/h10}, expect: {designation: D-8x36x40H8/h7x7H9/h10}}
  - {given: {spline: 8x36x40, centring: B}, expect: {designation: B-8x36x40H11/a11x7H8/h7}}
  - {given: {spline: d-8x36f7x40a11x7d11}, expect: {hole_designation: ~, limits: 3}}
