// Sets the blocks of hullwatch.publish.document. Strings from the JSON are never read as markup.
#let data = json(bytes(sys.inputs.data))
#let report = data.report
#let (ink, soft, rule, wash, accent) = ("#1c2733", "#566372", "#dde2e7", "#f4f6f8", "#17466b").map(rgb)
#let tones = (
  fail: ("#a81f18", "#fbe4e2"), shortfall: ("#94480a", "#fde9d4"), monitor: ("#735600", "#fdf2c7"),
  refer: ("#583f91", "#ece6f8"), not_assessed: ("#4b5866", "#e9edf0"), pass: ("#1f6843", "#e2f2e8"),
)
#let colours(tone) = tones.at(tone, default: ("#17466b", "#f4f6f8")).map(rgb)
#let strong-colours(tone) = if tone == "fail" { (white, colours(tone).first()) } else { colours(tone) }
#let marked(tone, body) = if tone == "" { body } else [#text(font: "DejaVu Sans", data.marks.at(tone))~#body]
#let small(body) = text(size: 6.6pt, fill: soft, weight: "regular", body)
#let owner = if data.company == "" { "Hullwatch" } else { data.company }

#set document(title: report.title + " · " + report.kind, author: owner)
#set text(font: ("Liberation Sans", "Arial", "DejaVu Sans", "Noto Sans CJK JP"), size: 8.5pt, fill: ink)
#set par(leading: 0.5em, spacing: 0.9em)
#set page(
  paper: "a4",
  margin: (x: 16mm, top: 20mm, bottom: 20mm),
  header: context if here().page() > 1 { small[#report.title #h(1fr) #owner · #report.kind] },
  footer: context small[#report.stamp · No class certificate #h(1fr) Page #counter(page).display("1 of 1", both: true)],
)
#show heading.where(level: 1): it => block(
  width: 100%, above: 18pt, below: 8pt, inset: (bottom: 4pt), stroke: (bottom: 1pt + accent), sticky: true,
  text(size: 12pt, fill: accent, it.body),
)
#show heading.where(level: 2): set text(size: 9.5pt)
#show heading.where(level: 2): set block(above: 13pt, below: 6pt)
// Long names and hashes must be able to break inside a narrow column.
#show regex("[A-Za-z0-9_.]{26,}"): it => it.text.clusters().chunks(13).map(array.join).join(sym.zws)

#let tag(name) = box(
  inset: (x: 2pt), outset: (y: 1.5pt), radius: if name == "Screen" { 4pt } else { 1pt },
  fill: if name == "Class" { accent },
  stroke: (paint: soft, thickness: 0.4pt, dash: if name == "Reference" { "densely-dashed" }),
  text(size: 6pt, weight: "regular", fill: if name == "Class" { white } else { soft }, name),
)
#let badge(cell) = {
  let (tone, tint) = strong-colours(cell.tone)
  box(fill: tint, inset: (x: 2.5pt), outset: (y: 2pt), radius: 1.5pt, text(size: 7pt, fill: tone, weight: "bold", marked(cell.tone, cell.text)))
}
#let written(cell) = if type(cell) == str { cell } else {
  if cell.tone != "" { badge(cell) } else { cell.text }
  for name in cell.tags [ #tag(name)]
  if cell.note != "" { linebreak(); small(cell.note) }
}
#let map-cell(cell) = if type(cell) == str { cell } else {
  let (tone, tint) = strong-colours(cell.tone)
  table.cell(fill: tint, text(fill: tone, if cell.tone == "pass" { cell.text } else { marked(cell.tone, cell.text) }))
}

#let show-table(it) = {
  let is-map = it.look == "map"
  let padding = if is-map and it.columns.len() < 12 { 7pt } else { 2.5pt }
  set text(size: if it.look == "list" { 7.4pt } else { 7pt })
  set par(leading: if it.look == "working" { 0.4em } else { 0.6em })
  set table.cell(breakable: false)
  block(breakable: not is-map or it.rows.len() > 30, table(
    columns: if is-map { (24mm,) + (auto,) * (it.columns.len() - 1) } else { it.columns.map(column => column.width * 1fr) },
    align: (x, _) => if is-map and x > 0 { center } else if it.columns.at(x).numeric { right } else { left },
    stroke: if is-map { 1pt + white } else { (_, _) => (bottom: 0.4pt + rule) },
    fill: (_, y) => if y == 0 { wash },
    inset: (x, _) => (
      left: if x > 0 and it.columns.at(x - 1).numeric and not it.columns.at(x).numeric { 8pt } else { padding },
      right: padding, y: if it.look == "working" { 2.8pt } else { 3.8pt },
    ),
    table.header(..it.columns.map(column => text(size: 6.8pt, fill: soft, weight: "bold", column.title))),
    ..it.rows.flatten().map(if is-map { map-cell } else { written }),
  ))
  if it.note != "" { par(small(it.note)) }
}

#let show-blocks(blocks) = for (place, it) in blocks.enumerate() {
  if it.block == "Text" {
    let leads-table = blocks.at(place + 1, default: it).block == "Table"
    block(sticky: leads-table, par(if it.small { small(it.text) } else { it.text }))
  } else if it.block == "Heading" {
    heading(level: 2, it.text)
  } else if it.block == "Facts" {
    table(
      columns: if it.wide { (1fr, 4fr) } else { (1fr, 1fr) * 3 },
      stroke: (_, _) => (bottom: 0.4pt + rule), inset: (x: 3pt, y: 3.8pt),
      ..it.pairs.map(((label, value)) => (text(fill: soft, label), value)).flatten(),
    )
  } else if it.block == "Table" {
    show-table(it)
  } else if it.block == "Plots" {
    grid(columns: (1fr, 1fr), gutter: 10pt, ..it.plots.map(plot => block(breakable: false, {
      image(bytes(plot.svg), format: "svg", width: 100%)
      small(plot.caption)
    })))
  } else if it.block == "Fold" {
    block(sticky: true, above: 13pt, below: 6pt, strong(written(it.title)))
    show-blocks(it.blocks)
  }
}

#grid(
  columns: (1fr, auto), align: horizon,
  [#text(size: 11pt, weight: "bold", fill: accent, owner) #h(5pt) #text(size: 10pt, fill: soft, report.kind)],
  if data.logo != "" {
    let frame = "<svg xmlns='http://www.w3.org/2000/svg' width='180' height='40'><image width='180' height='40' preserveAspectRatio='xMaxYMid' href='"
    image(bytes(frame + data.logo + "'/></svg>"), format: "svg", height: 11mm)
  },
)
#block(above: 16pt, below: 8pt, text(size: 19pt, weight: "bold", report.title))
#text(fill: soft, report.subtitle)
#if sys.inputs.warning != "" { par(strong(sys.inputs.warning)) }

#let (tone, tint) = colours(report.verdict.tone)
#block(width: 100%, fill: tint, stroke: (left: 3pt + tone), inset: 9pt)[
  #text(size: 11.5pt, weight: "bold", fill: tone, marked(report.verdict.tone, report.verdict.text))

  #report.verdict.note
]
#if report.tiles.len() > 0 {
  grid(columns: (1fr,) * report.tiles.len(), column-gutter: 4pt, stroke: 0.5pt + rule, inset: 6pt, ..report.tiles.map(tile => {
    set text(fill: if tile.value == "0" { soft } else { colours(tile.tone).first() })
    [#text(size: 14pt, weight: "bold", tile.value) \ #text(size: 7.5pt, marked(tile.tone, tile.label))]
  }))
}
#small(data.disclaimer)

#for section in report.sections.filter(section => section.blocks.len() > 0) {
  heading(level: 1, section.title)
  show-blocks(section.blocks)
}
