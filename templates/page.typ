#let accent-colour = rgb("#1f4e79")
#let soft(body) = text(size: 9pt, fill: luma(80), body)
// Shrinks an equation that is wider than its place.
#let fitted(body, room: {{ 425 if heading.paper == "a4" else 440 }}pt) = context {
  let width = measure(body).width
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width + 1pt, body))) } else { box(body) }
}
#set document(title: {{ heading.title|string }})
#set text(font: "Libertinus Serif", size: 11pt, lang: "en")
#set par(leading: 0.62em, spacing: 0.95em)
#set table(stroke: (x, y) => (bottom: 0.4pt + luma(180)), inset: (x: 7pt, y: 3.5pt))
#set page(
  paper: "{{ 'a4' if heading.paper == 'a4' else 'us-letter' }}",
  margin: (x: 2cm, top: 2cm, bottom: 1.7cm),
  // Looked up, since a name here would be in every element's style, and no layout could be reused.
  header: context soft[#query(<owner>).first().value #h(1fr) {{ heading.title|text }}],
  footer: context align(center, soft[Page #counter(page).display()]),
)
#show heading: set text(fill: accent-colour)
#show heading.where(level: 1): it => block(width: 100%, inset: (bottom: 7pt), stroke: (bottom: 1.6pt + accent-colour), text(size: 19pt, it.body))
#show heading.where(level: 2): it => block(width: 100%, above: 1.4em, sticky: true, inset: (bottom: 4pt), stroke: (bottom: 0.5pt + luma(170)), text(size: 13pt, it.body))
#show heading.where(level: 3): it => block(above: 1.15em, below: 0.65em, sticky: true, text(size: 11pt, smallcaps(it.body)))
#metadata[{% block owner %}{% if sheet.name and sheet.name != sheet.student %}{{ sheet.name|text }} · {% endif %}{{ sheet.student|text }}{% endblock %}] <owner>
{% block main %}{% endblock %}
