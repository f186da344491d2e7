// The look of a PDF. The renderer appends calls to these functions; all text reaches them as strings.

#let tones = (good: rgb("#1d6b3a"), bad: rgb("#b3261e"), open: rgb("#8a5a00"))
#let faint = luma(95)
#let rule = 0.4pt + luma(190)

#let status(word, tone) = text(weight: "bold", fill: tones.at(tone), word)
#let muted(body) = text(fill: faint, body)
#let code(body) = text(font: "DejaVu Sans Mono", size: 0.78em, body)

#let bar(ratio, tone) = box(width: 54pt, height: 6pt, {
  place(rect(width: 45pt, height: 6pt, fill: luma(232)))
  place(rect(width: 45pt * calc.clamp(ratio, 0, 1.2), height: 6pt, fill: tones.at(tone)))
  place(dx: 45pt, dy: -1.5pt, line(length: 9pt, angle: 90deg, stroke: 0.6pt))
})

#let fitted(body, room) = {
  let width = measure(body).width
  if width > room { box(scale(room / width * 100%, reflow: true, body)) } else { body }
}

#let equation(terms, after, number) = block(above: 0.65em, below: 0.65em, width: 100%, grid(
  columns: (1fr, auto),
  align: horizon,
  inset: (left: 1em),
  layout(size => {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    set par(leading: 0.6em, hanging-indent: 1em, justify: false)
    par(terms.map(term => box(fitted(term, size.width - 1.4 * text.size))).join([ ]) + after)
  }),
  ..if number != none { (number,) },
))

#let grid-table(kinds, head, rows, marked, caption) = block(above: 0.9em, below: 1em, width: 100%, layout(size => {
  let columns = kinds.map(kind => if kind == "w" { 1fr } else { auto })
  let made(points, columns) = {
    set text(size: points)
    set par(justify: false, leading: 0.45em)
    table(
      columns: columns,
      align: kinds.map(kind => (r: right, c: center).at(kind, default: left) + horizon),
      stroke: (_, y) => (bottom: if y == 0 and head != () { 0.7pt } else { rule }),
      inset: (x: 0.45em, y: 0.38em),
      fill: (_, y) => if y - int(head != ()) in marked { luma(236) },
      ..if head != () { (table.header(..head.map(strong)),) },
      ..rows.flatten().map(cell => table.cell(breakable: false, cell)),
    )
  }
  if caption != none { block(sticky: true, below: 0.5em, strong(caption)) }
  let points = text.size * 0.92
  if "w" not in kinds {
    points = calc.max(6.5pt, points * calc.min(1, size.width / measure(made(points, columns)).width * 0.99))
  }
  made(points, columns)
}))

#let drawing(svg, caption, width) = block(breakable: false, width: 100%, above: 1em, below: 1em, align(center, {
  image(bytes(svg), format: "svg", width: width, alt: caption)
  text(size: 0.9em, muted(caption))
}))

#let banner(headline, detail, tone) = block(
  width: 100%, inset: 9pt, above: 1em, below: 1em,
  fill: tones.at(tone).lighten(91%), stroke: (left: 4pt + tones.at(tone)),
  { text(size: 1.55em, status(headline, tone)); linebreak(); detail },
)

#let dense(body) = {
  set text(size: 8.5pt)
  set par(leading: 0.45em)
  body
}

#let entry(number, label, source, body, long: false) = block(
  breakable: long, width: 100%, above: 0pt, below: 0pt, inset: (y: 0.36em), stroke: (bottom: rule),
  grid(
    columns: (2.3em, 16.5em, 1fr), align: if long { top } else { horizon },
    strong(number), label + [ ] + box(text(size: 0.88em, muted(source))),
    { set par(spacing: 0.5em); body },
  ),
)

#let remark(body) = pad(left: 1em, text(size: 0.88em, par(body)))
#let changed(body) = block(width: 100%, above: 1.3em, outset: (left: 6pt, y: 1pt), stroke: (left: 2pt + black), body)
#let quiet(body) = block(width: 100%, above: 0.9em, inset: (left: 1em, top: 0.6em), stroke: (top: rule), {
  set text(size: 8.3pt, fill: luma(65))
  body
})
#let spaced(body) = block(width: 100%, breakable: false, inset: (bottom: 0.8em), body)
#let folded(title, body) = block(width: 100%, above: 0.9em, inset: (left: 1em), {
  set text(size: 7.5pt, fill: luma(65))
  block(sticky: true, below: 0.5em, emph(title))
  body
})
#let two-columns(first, second) = grid(columns: (1.2fr, 1fr), column-gutter: 1.6em, first, second)

#let sheet = (paper: "us-letter", margin: (x: 0.8in, top: 0.95in, bottom: 0.85in))
#let typeface = (font: "Libertinus Serif", size: 10pt, lang: "en", ligatures: false)

// The number's column has a fixed width, so that a number laid over the page later finds room.
#let foot(words, numbered) = context text(size: 8pt, muted(grid(
  columns: (1fr, 8em), align: (left, right),
  words, if numbered [Page #counter(page).display() of #counter(page).final().first()],
)))

#let numbers-alone(count) = {
  set document(date: none)
  set text(..typeface)
  for _ in range(count) { page(..sheet, footer: foot(none, true), []) }
}

#let frame(title, footer, stamp, column-heads, numbered, body) = {
  set document(title: title, date: none)
  set text(..typeface)
  set par(spacing: 0.8em, leading: 0.55em)
  set list(spacing: 0.7em)
  set page(
    ..sheet,
    header: context {
      set text(size: 9pt)
      grid(
        columns: (1fr, auto), column-gutter: 1em, align: bottom,
        box(width: 100%, height: 1em, inset: (top: 0.2em), outset: (bottom: 0.2em), clip: true, muted(title)),
        if stamp != none { text(size: 11pt, status(..stamp)) },
      )
      v(-0.5em)
      line(length: 100%, stroke: if stamp == none { rule } else { 1pt + tones.at(stamp.at(1)) })
      let starts = query(<two-columns>)
      if column-heads != none and starts != () and starts.first().location().page() <= here().page() {
        v(-0.3em)
        text(size: 8pt, two-columns(..column-heads.map(head => muted(upper(head)))))
        v(-1em)
      }
    },
    footer: foot(footer, numbered),
    background: if stamp != none and stamp.at(1) != "good" {
      rotate(-50deg, text(size: 88pt, weight: "bold", fill: tones.at(stamp.at(1)).lighten(88%), stamp.at(0).split().first()))
    },
  )
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 2): set text(size: 11.5pt)
  show heading.where(level: 3): set text(size: 10pt)
  show heading: set block(above: 1.3em, below: 0.65em)
  show link: set text(fill: rgb("#1a4b8c"))
  show math.equation: set text(size: 0.97em)
  body
}
