// Lays out the blocks of blocks.py.
#let report = json(bytes(sys.inputs.report))
#let (ink, faint, rule) = (rgb("#1f2a37"), rgb("#667085"), rgb("#d0d5dd"))
#let tone(passed) = if passed { rgb("#1d7a46") } else { rgb("#b42318") }
#let formula(source) = eval("display(" + source + ")", mode: "math")

#set document(title: report.title)
#set text(size: 10pt, fill: ink, lang: report.language)
#show math.equation: set text(size: 0.95em)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 16mm, top: 16mm, bottom: 20mm),
  footer: context text(size: 7.5pt, fill: faint)[
    #report.footer #h(1fr) #counter(page).display("1 / 1", both: true)
  ],
)
#set table(stroke: (x, y) => (bottom: 0.4pt + rule), inset: (x: 4pt, y: 3.2pt))
#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 1): set block(above: 1.3em, below: 0.6em)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 3): set text(size: 10pt, style: "italic", weight: "regular")

#let step(it) = block(spacing: 1em, breakable: false, grid(
  columns: (32%, 1fr),
  column-gutter: 8pt,
  align: horizon,
  text(size: 9pt)[#it.label #if it.note != "" { text(fill: faint)[(#it.note)] }],
  {
    set text(size: 9.5pt)
    // By default a line leaves no room for a fraction.
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    set par(leading: if it.sides.len() > 0 { 0.9em } else { 0.6em })
    // A side that is wider than the column shrinks; it must never run off the page.
    layout(room => it.sides.map(side => {
      let written = formula(side)
      let excess = measure(written).width / room.width
      box(if excess > 1 { text(size: 0.97em / excess, written) } else { written })
    }).map(side => side + " ").join() + it.text + if it.outcome != none {
      h(1em) + text(fill: tone(it.passed), weight: "bold", it.outcome)
    })
  },
))

#let show-blocks(blocks) = for it in blocks {
  if it.type == "heading" {
    heading(level: it.level, it.text)
  } else if it.type == "group" {
    heading(level: calc.min(it.level, 3), it.title)
    show-blocks(it.blocks)
    if it.level > 2 { v(0.5em) }
  } else if it.type == "facts" {
    table(
      columns: (auto, 1fr, auto, 1fr),
      stroke: 0.5pt + rule,
      ..it.rows.map(((label, value)) => (text(fill: faint, label), value)).flatten()
    )
  } else if it.type == "verdict" {
    let colour = if it.tone == "incomplete" { rgb("#9a4a06") } else { tone(it.tone == "pass") }
    block(width: 100%, inset: 9pt, fill: colour.lighten(90%), stroke: (left: 3pt + colour))[
      #text(size: 14pt, weight: "bold", fill: colour, it.text) #h(1em) #it.detail
    ]
  } else if it.type == "items" {
    table(
      columns: (48%, 11%, 1fr),
      ..it.rows.map(row => (
        row.label,
        if row.symbol != none { formula(row.symbol) } else { "" },
        [#text(weight: if it.main { "bold" } else { "regular" }, row.text) #h(0.6em) #text(fill: faint, style: "italic", row.remark)],
      )).flatten()
    )
  } else if it.type == "checks" {
    table(
      columns: (1fr, auto, auto, auto, auto),
      align: (left, right, right, right, left),
      table.header(..it.labels.map(label => text(fill: faint, label))),
      ..it.rows.map(row => (
        row.label, row.value, row.limit, row.percent, text(fill: tone(row.passed), weight: "bold", row.word),
      )).flatten()
    )
  } else if it.type == "grid" {
    set text(size: if it.headings.len() > 7 { 8pt } else { 9pt }, hyphenate: true)
    table(
      columns: it.headings.len(),
      align: it.headings.map(head => bottom + if head.numeric { right } else { left }),
      table.header(..it.headings.map(head => text(fill: faint, {
        if head.symbol != none and head.numeric { formula(head.symbol) } else { head.label }
        if head.unit != "" { linebreak(); head.unit }
      }))),
      ..it.rows.flatten()
    )
  } else if it.type == "notes" {
    list(marker: if it.warning { text(fill: rgb("#b54708"), weight: "bold", "!") } else { "–" }, ..it.texts)
  } else if it.type == "text" {
    block(spacing: 0.6em, sticky: true, text(size: 9pt, fill: faint, it.text))
  } else if it.type == "figures" {
    v(0.6em)
    let lone = it.figures.len() == 1
    grid(
      columns: if lone { (75%,) } else { (1fr, 1fr) },
      gutter: 8pt,
      align: center + bottom,
      ..it.figures.map(figure => block(breakable: false)[
        #image(bytes(figure.svg), format: "svg", width: 100%, alt: figure.caption)
        #text(size: 8.5pt, fill: faint, figure.caption)
      ])
    )
  } else if it.type == "step" {
    step(it)
  } else if it.type == "break" {
    context if here().page() == 1 { pagebreak(weak: true) }
  }
}

#block(below: 0.9em)[
  #text(size: 17pt, weight: "bold", report.title)
  #if report.subtitle != "" { linebreak(); text(fill: faint, report.subtitle) }
]
#show-blocks(report.blocks)
