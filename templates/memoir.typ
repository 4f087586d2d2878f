// The look of the memoir under Typst. It follows memoir.css, rule for rule, and comes after maths.typ.
#let (ink, blue, grey, slate) = (rgb("1c2530"), rgb("1b5a8f"), rgb("5b6570"), rgb("434d58"))
#let (red, amber, pale) = (rgb("b3372b"), rgb("d9a13b"), rgb("f5f7f9"))
#let fonts = ("Source Sans 3", "DejaVu Sans", "Amiri")

// Lines are boxes of a given height, as in CSS. The font rises 0.6 em more than it descends.
#let lines(height) = (top-edge: (height + 0.624) * 0.5em, bottom-edge: (0.624 - height) * 0.5em)

// Running heads
#let running-title(short) = [#metadata(short)<running-title>]
#let running-chapter(short) = [#metadata(short)<running-chapter>]
#let running(name) = {
  let (marks, sheet) = (query(name), here().page())
  // That of the text at the top of the page.
  let begun = marks.filter(mark => mark.location().page() < sheet or (
    mark.location().page() == sheet and mark.location().position().y < 40mm
  ))
  if begun != () { begun.last().value }
}
#let in-margin(body) = context if here().page() > 1 { text(8.5pt, grey, ..lines(1.2), body()) }

#let memoir(title: "", authors: (), date: auto, language: "en", body) = {
  set document(title: title, author: authors, date: date)
  set page(
    "a4",
    margin: (top: 23mm, x: 20mm, bottom: 21mm),
    header-ascent: 5mm,
    footer-descent: 8.5mm,
    header: in-margin(() => grid(columns: (62%, 38%), align: (left + bottom, right + bottom), running(<running-title>), running(<running-chapter>))),
    footer: in-margin(() => align(right, counter(page).display("1 / 1", both: true))),
  )
  set text(10.5pt, ink, font: fonts, lang: language, hyphenate: false, overhang: false, ..lines(1.38))
  set par(leading: 0pt, spacing: 6.3pt)
  set block(spacing: 6.3pt)
  set list(spacing: 3pt, indent: 0.3em)
  set enum(spacing: 3pt, body-indent: 0.35em)
  show math.equation: set text(font: ("STIX Two Math", ..fonts), top-edge: "bounds", bottom-edge: "bounds")
  show heading: set text(blue, weight: 600, ..lines(1.2))
  show heading.where(level: 1): set text(19pt)
  show heading.where(level: 1): set block(above: 28pt, below: 15pt, width: 100%, inset: (bottom: 0.25em), stroke: (bottom: 1pt + blue))
  show heading.where(level: 2): set text(13pt)
  show heading.where(level: 2): set block(above: 17pt, below: 6pt)
  show heading.where(level: 3): set text(11pt, ink)
  show heading.where(level: 3): set block(above: 12pt, below: 4pt)
  show heading.where(level: 4): set text(10.5pt, ink, style: "italic")
  show heading.where(level: 4): set block(above: 9pt, below: 3pt)
  body
}

// Inside a paragraph
#let bold = text.with(weight: 600)
#let unit = text.with(weight: 400)
#let below = sub.with(typographic: false, size: 0.72em, baseline: 0.2em)
#let code = highlight.with(fill: pale)
#let pointer = text.with(blue)
#let passed = text.with(rgb("2f6b22"))
#let warned = text.with(rgb("8a5a00"), weight: 600)
#let failed = text.with(red, weight: 600)

#let in-language(language, body) = {
  set text(lang: language)
  set text(12.5pt, font: ("Amiri", "DejaVu Sans"), ..lines(1.6)) if language == "ar"
  body
}

// Headings
#let chapter(short, body) = heading(level: 1, body + running-chapter(short))
#let plain-chapter(short, body) = {
  show heading: set text(15pt)
  show heading: set block(above: 22pt, below: 12pt)
  chapter(short, body)
}
#let heading-number(number) = number + h(0.35em)
#let together = block.with(above: 17pt, breakable: false, width: 100%)
#let lead = block.with(sticky: true, width: 100%)
#let leading-block = lead.with(above: 9.5pt, below: 10.5pt)

// Pictures
#let shrunk(body, width, height) = context {
  let size = measure(body)
  let factor = calc.min(1, width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  if factor < 1 { scale(factor * 100%, reflow: true, body) } else { body }
}
#let picture(file, is-own) = block(below: 3pt, if is-own { shrunk(image(file), 170mm, 200mm) } else { image(file, width: 100%) })
#let small-picture(file) = box(baseline: 30%, shrunk(image(file), 170mm, 26pt))
#let logo(file) = box(inset: (bottom: 3mm), shrunk(image(file), 70mm, 26mm)) + linebreak()
#let whole = block.with(above: 9.5pt, below: 10.5pt, breakable: false, width: 100%)
#let figcaption(body) = block(above: 3pt, text(9.5pt, ..lines(1.25), body))
#let caption(body) = block(below: 3.3pt, sticky: true, text(9.5pt, ..lines(1.25), body))

// Cover and front pages
#let on-cover = state("on-cover", false)
#let cover(body) = block(height: 250mm, width: 100%, on-cover.update(true) + body + on-cover.update(false))
#let masthead = block.with(width: 100%, below: 4mm, inset: (bottom: 6pt), stroke: (bottom: 2pt + blue))
#let issuer(body) = block(height: 58mm, text(13pt, weight: 600, body))
#let kind(body) = context {
  let rule = if on-cover.get() { (inset: (bottom: 3mm), stroke: (bottom: 2pt + blue)) } else { (below: 0pt) }
  block(width: 100%, ..rule, text(blue, tracking: 0.12em, upper(body)))
}
#let title(body) = context {
  let (size, above, below) = if on-cover.get() { (28pt, 8mm, 5mm) } else { (20pt, 2mm, 2mm) }
  block(above: above, below: below, text(size, weight: 600, ..lines(1.15), body))
}
#let subtitle = text.with(15pt, ..lines(1.25))
#let locality(body) = context text(if on-cover.get() { 12pt } else { 10.5pt }, grey, body)
#let imprint(body) = place(bottom, block(width: 100%, body))
#let particulars(rows) = block(width: 100%, inset: (top: 3mm), stroke: (top: 0.5pt + rgb("8a939c")), grid(
  columns: (36mm, 1fr), row-gutter: 3pt, ..rows.map(((name, value)) => (text(grey, name), value)).flatten(),
))
#let dedication(body) = block(above: 0pt, inset: (top: 30mm, bottom: 25mm, left: 45%), width: 100%, align(right, emph(body)))

// Typst does not balance columns. A list is cut into pages by its measured height, and each page in halves.
#let halved(heights) = {
  let (total, left, best) = (heights.sum(), 0pt, heights.sum())
  for height in heights {
    left += height
    best = calc.min(best, calc.max(left, total - left))
  }
  best + 0.01pt
}
#let two-columns(items, size) = context {
  let width = 80.5mm
  let styled(body) = { set text(size, ..lines(1.3)); set block(spacing: 0pt); body }
  let heights = items.map(item => measure(styled(item), width: width).height)
  let (start, pieces) = (0, ())
  let room = calc.max(276mm - here().position().y - 3mm, 0mm)
  while start < items.len() {
    let rest = heights.slice(start)
    let tall = calc.min(room, halved(rest))
    let halves = ()
    for _ in range(2) {
      let (end, used) = (start, 0pt)
      while end < items.len() and used + heights.at(end) <= tall { used += heights.at(end); end += 1 }
      halves.push(items.slice(start, end).join())
      start = end
    }
    block(styled(grid(columns: (width, width), column-gutter: 9mm, ..halves)))
    if start < items.len() { colbreak(weak: true) }
    room = 250mm
  }
}
#let entry(level, target, number, title) = {
  set text(8.5pt, ..lines(1.25)) if level == 0
  set text(weight: 600) if level == 1
  let sheet = if target != none { context str(locate(target).page()) }
  let row = grid(columns: (2.9em, 1fr, 2em), align: (left, left, right + bottom), number, title, sheet)
  block(inset: (top: if level == 1 { 0.45em } else { 0pt }), breakable: false, if target == none { row } else { link(target, row) })
}
#let notation(symbol, meaning) = block(breakable: false, par(hanging-indent: 4.4em, box(width: 4.4em, symbol) + meaning))

// Tables
#let framed(size, is-short, body) = block(above: 9.5pt, below: 10.5pt, width: 100%, breakable: not is-short, {
  set text((normal: 9pt, small: 8pt, landscape: 8pt, tiny: 6.5pt).at(size), ..lines(1.2))
  body
})
// A last column, of no width, holds the cells that keep some rows on one page.
#let tie(rows) = table.cell(rowspan: rows, breakable: false, inset: 0pt)[]
#let data(widths, to-right, share, head-rows, heads, cells) = {
  set table.cell(breakable: false)
  block(width: share, above: 0pt, stroke: none, table(
    columns: (..widths, 0pt),
    stroke: (_, y) => (top: if y == 0 { 0.7pt + blue } else { 0pt }, bottom: if y < head-rows { 0pt } else { 0.7pt + blue }),
    fill: (_, y) => if y < head-rows { rgb("e6eef5") } else if calc.odd(y - head-rows) { pale },
    align: (x, y) => (if to-right.at(x, default: false) { right } else { start }) + (if y < head-rows { bottom } else { top }),
    inset: (x, y) => (
      left: if x > 0 and to-right.at(x - 1) and not to-right.at(x, default: true) { 1.1em } else { 0.45em },
      right: 0.45em,
      y: if y < head-rows { 0.3em } else { 0.2em },
    ),
    ..if head-rows > 0 { (table.header(..heads),) },
    ..cells,
  ))
}
#let digests(body) = {
  show regex("[0-9a-f\u{200b}]{64,}"): digest => text(7.5pt, digest.text.replace("\u{200b}", ""))
  body
}

// Equations
#let fitted(formula, width) = shrunk(displayed(formula), width, 250mm)
// Two short equations that follow each other share a line.
#let equations(all) = context {
  let is-short = all.map(((formula, _)) => measure(displayed(formula)).width < 170pt)
  let numbered(i, width) = grid(
    columns: (2.5em, 1fr, 3.5em), align: horizon, inset: (y: 3pt),
    [], fitted(all.at(i).first(), width - 63pt), align(right, all.at(i).last()),
  )
  let i = 0
  while i < all.len() {
    let is-first = i == 0
    let is-pair = i + 1 < all.len() and is-short.at(i) and is-short.at(i + 1)
    let line = if is-pair { grid(columns: (1fr, 1fr), align: horizon, numbered(i, 85mm), numbered(i + 1, 85mm)) } else { numbered(i, 170mm) }
    i += if is-pair { 2 } else { 1 }
    block(above: if is-first { 4pt } else { 2pt }, below: 2pt, breakable: false, sticky: is-first or i + 2 >= all.len(), line)
  }
}
#let legend(body) = block(below: 7.6pt, text(9.5pt, slate, body))
#let worked(rows) = block(above: 6.3pt, below: 8.4pt, stroke: (left: 1.5pt + rgb("cfe2f1")), {
  for (i, (what, formula)) in rows.enumerate() {
    let row = grid(
      columns: (25%, 75%), align: horizon, inset: (left: 7pt, y: 3.5pt),
      text(9pt, slate, ..lines(1.15), what), fitted(formula, 127.5mm - 7pt),
    )
    // No line is left alone on a page.
    block(spacing: 0pt, breakable: false, sticky: i + 1 < rows.len() and i in (0, rows.len() - 2), row)
  }
})

// Verdicts
#let verdicts = (pass: blue, warn: amber, not_verified: amber, fail: red)
#let remark(verdict, body) = pad(left: 1.25pt, block(
  width: 100%, breakable: false, inset: (left: 8.6pt), stroke: (left: 2.5pt + verdicts.at(verdict)), body,
))
#let decision(verdict, body) = pad(left: 1.25pt, block(
  width: 100%, breakable: false, inset: (left: 8.6pt, right: 7pt, y: 5pt),
  fill: if verdict == "fail" { rgb("faeeec") } else { rgb("eef3f8") },
  stroke: (left: 2.5pt + if verdict == "warn" { blue } else { verdicts.at(verdict) }),
  body,
))

// The author's own
#let quoted(body) = pad(left: 1.5em, emph(body))
#let verbatim(body) = block(width: 100%, fill: pale, body)
#let work(body) = pad(left: 1.6em, { set par(first-line-indent: (amount: -1.6em, all: true)); body })
