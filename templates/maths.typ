// Equations, as Typst sets them in its own PDFs and draws them for the HTML memoir.
#let gap(width) = h(width * 1em)
// The font moves a tall subscript away from its letter, as in "V b": this one passes for short.
#let index(word) = box(inset: (left: 0.08em), text(top-edge: 0.5em, word))
#let displayed(formula) = box({
  show math.equation: set text(
    font: ("STIX Two Math", "Source Sans 3", "DejaVu Sans", "Amiri"),
    top-edge: "bounds",
    bottom-edge: "bounds",
  )
  math.equation(math.display(formula))
})
