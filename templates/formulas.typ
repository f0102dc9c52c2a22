{% extends "page.typ" %}
{% block owner %}Formulas{% endblock %}
{% block main %}
#let body = [
#set text(size: 9.5pt)
#set par(justify: false)
{{ "" if formulas.formulas or formulas.tables else "These problems use none of the built-in formulas." }}

{% for note in formulas.notes %}
#soft[{{ note|inline }}]
{% endfor %}
#table(columns: (2fr, 3fr), align: horizon, inset: (x: 4pt, y: 5pt),
{% for row in formulas.formulas %}
[{{ row.title|text }}{% if row.limits %} \ #soft[{{ row.limits|note }}]{% endif %}], text(top-edge: "bounds", bottom-edge: "bounds")[{{ row.latex|big_maths }}],
{% endfor %}
)
{% for table in formulas.tables %}
#table(columns: {{ table[0]|length }}, inset: (x: 6pt, y: 3pt), table.header({% for cell in table[0] %}strong({{ cell|string }}),{% endfor %}),
{% for row in table[1:] %}{% for cell in row %}{{ cell|string }},{% endfor %}{% endfor %})
{% endfor %}
]
#heading(level: 1)[{{ heading.title|text }}: formulas]
// A long list is shrunk, so that it stays on one page.
#layout(size => {
  let room = size.height - 2.6cm
  let share = calc.min(1, room / measure(block(width: size.width, body)).height)
  scale(share * 100%, reflow: true, block(width: size.width / share, breakable: false, body))
})
{% endblock %}
