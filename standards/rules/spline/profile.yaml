id: spline.profile
version: 1
internal: true
title: {en: Size of the spline, pl: Wymiary wielowypustu}
source: {standard: "ISO 14, DIN 5464", table: 11.2.1}
inputs:
  spline:
    {type: text, optional: true, group: geometry,
     label: {en: Spline, pl: Wielowypust},
     help: {en: "N x d x D, such as 8x42x48, or a whole designation with fits.", pl: "N x d x D, np. 8x42x48, albo pełne oznaczenie z pasowaniami."}}
  teeth: {type: integer, min: 2, up_to: 100, optional: true, group: geometry, advanced: true, symbol: N, label: {en: Number of splines, pl: Liczba wypustów}, help: {en: For a size given by its own dimensions., pl: Dla wielowypustu o własnych wymiarach.}}
  minor: {unit: mm, over: 0, up_to: 3150, optional: true, group: geometry, advanced: true, symbol: d, label: {en: Minor diameter, pl: Średnica wewnętrzna}, help: {en: For a size given by its own dimensions., pl: Dla wielowypustu o własnych wymiarach.}}
  major: {unit: mm, over: 0, up_to: 3150, optional: true, group: geometry, advanced: true, symbol: D, label: {en: Major diameter, pl: Średnica zewnętrzna}, help: {en: For a size given by its own dimensions., pl: Dla wielowypustu o własnych wymiarach.}}
  width: {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: B, label: {en: Spline width, pl: Szerokość wypustu}, help: {en: For a size given by its own dimensions., pl: Dla wielowypustu o własnych wymiarach.}}
  chamfer: {unit: mm, min: 0, optional: true, group: geometry, advanced: true, symbol: a, label: {en: Chamfer, pl: Ścięcie}, help: {en: By default the table's. The article takes 0., pl: Domyślnie z tablicy. Artykuł przyjmuje 0.}}
steps:
  - refuse: if(given(spline), given(teeth) or given(minor) or given(major) or given(width), not given(teeth, minor, major, width, chamfer))
    input: spline
    message:
      en: give a designation such as 8x42x48, or else all of teeth, minor, major, width and chamfer.
      pl: podaj oznaczenie, np. 8x42x48, albo wszystkie wymiary teeth, minor, major, width i chamfer.
  - name: written
    when: given(spline)
    parse: spline
    patterns:
      - >-
        [{centring:d|D|B}-]{teeth:integer}
        x{minor:number}[{minor_first:class}[/{minor_second:class}]]
        x{major:number}[{major_first:class}[/{major_second:class}]]
        [x{width:number}[{width_first:class}[/{width_second:class}]]]
    units: {minor: mm, major: mm, width: mm}
    label: {en: Designation as read, pl: Odczytane oznaczenie}
    expected: {en: "8x42x48, or d-8x36H7/f7x40H10/a11x7H9/d11", pl: 8x42x48 albo d-8x36H7/f7x40H10/a11x7H9/d11}
  - {name: size, when: given(spline), lookup: spline.sizes, by: {teeth: written.teeth, minor: written.minor, major: written.major}, optional: true}
  - name: near
    label: {en: Nearest standard sizes, pl: Najbliższe wielkości znormalizowane}
    when: given(spline) and not given(size)
    search: {row: {table: spline.sizes}}
    steps: [{name: name, formula: "'{row.teeth}x{row.minor}x{row.major}'"}]
    give: [name]
    rank: [abs(row.minor - written.minor) + abs(row.major - written.major), abs(row.teeth - written.teeth)]
    limit: 3
  - refuse: given(near)
    input: spline
    message:
      en: "{spline} is not a standard size. They run from 6x11x14 to 20x112x125; the nearest are {near.name}. Or give teeth, minor, major, width and chamfer."
      pl: "{spline} nie jest wymiarem znormalizowanym. Szereg obejmuje od 6x11x14 do 20x112x125; najbliższe to {near.name}. Można też podać teeth, minor, major, width i chamfer."
  - refuse: given(written.width) and written.width != size.width
    message: {en: "this size has splines {size.width} wide, not {written.width}.", pl: "ten wielowypust ma szerokość {size.width}, a nie {written.width}."}
  - {name: teeth, formula: size.teeth}
  - {name: minor, formula: size.minor}
  - {name: major, formula: size.major}
  - {name: width, formula: size.width}
  - {name: chamfer, formula: size.chamfer}
  - {name: height, symbol: h, formula: (major - minor) / 2 - 2 * chamfer, label: {en: Bearing height, pl: Wysokość robocza zęba}}
  - {name: mean_diameter, symbol: d_m, formula: (major + minor) / 2, label: {en: Mean diameter, pl: Średnica średnia}}
  - refuse: given(size) and height <= 0
    input: chamfer
    message: {en: "a chamfer of {chamfer} leaves this spline no flank.", pl: "ścięcie {chamfer} nie zostawia boku wypustu."}
  - refuse: height <= 0 or width >= minor * sin(pi / teeth)
    input: major
    message:
      en: these dimensions make no spline. The major diameter must clear the minor one and the chamfers, and the splines must not overlap.
      pl: te wymiary nie tworzą wielowypustu. Średnica zewnętrzna musi przewyższać wewnętrzną ze ścięciami, a wypusty nie mogą na siebie zachodzić.
  - {name: name, formula: "'{teeth}x{minor}x{major}'", label: {en: Size, pl: Wielkość}}
  - {name: non_standard, warn: not given(size), message: {en: "The size is given by its own dimensions, not taken from the standard.", pl: "Wymiary podano samodzielnie, nie według normy."}}
outputs: [{spline: name}, size.series, teeth, minor, major, width, chamfer, size.chamfer_tolerance, size.radius_max, size.root_min, size.land_min, height, mean_diameter, written]
headline: [spline]
examples:
  - {given: {spline: 10×112×125}, expect: {mean_diameter: 118.5, height: 5.5}}
  - {given: {spline: 8x43x48}, refused: 8x42x48}
