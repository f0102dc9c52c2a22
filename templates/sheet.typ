{% extends "page.typ" %}
{% import "parts/problem.typ" as show %}
{% macro worth(part) %}#h(0.6em, weak: true)#box(soft({{ ("(" ~ part.points|points ~ " point" ~ ("" if part.points == 1 else "s") ~ ")")|string }}));{% endmacro %}
{% block main %}
#set text(size: 10.5pt)
#let answer-box(height, ..body) = rect(width: 100%, height: height, stroke: 0.6pt + luma(90), radius: 2pt, ..body)
#heading(level: 1)[{{ heading.title|text }}]
{{ show.points(sheet.points) }}{% if heading.due %} #soft[· Due {{ heading.due|text }}]{% endif %}


{{ heading.instructions|text }}

{% set rules %}{% include "parts/rules.txt" %}{% endset %}
#soft[These numbers are yours alone. Keep at least three figures{{ "" if heading.show_units else ", and give each answer with its unit" }}.
To hand in a text file, write #raw({{ ("student: " ~ sheet.student)|string }}) on its first line, then a line such as #raw({{ ("1a: " ~ heading.examples[0])|string }}) for each part.
{{ rules|trim|text }}]
{# Each block sticks to the next, so a problem starts a new page unless all of it fits on this one.
   The first runs on instead, or it would leave the title alone on its page. #}
{% for problem in problems %}
{% set whole = "false" if loop.first else "true" %}

{{ show.title(problem) }}
#block(width: 100%, sticky: {{ whole }}, breakable: {{ "true" if loop.first or problem.statement.markdown|length > 1500 else "false" }})[{{ show.situation(problem) }}]
{% if problem.properties %}
#block(width: 100%, sticky: {{ whole }}, fill: rgb("#f3f6f9"), inset: 8pt, stroke: (left: 1.6pt + accent-colour))[
{% for set in problem.properties %}{{ show.properties(set) }}{% endfor %}
]
{% endif %}
{% if problem.lead %}#block(width: 100%, sticky: true)[{{ problem.lead }} #h(1fr) #soft[{{ problem.tolerance|text }}]]{% endif %}

{% for part in problem.parts %}
#block(sticky: {{ "false" if loop.last else whole }}, breakable: false, above: {{ 14 if part.is_a_question or part.terms else 6 }}pt, below: 6pt,
{% if part.is_a_question %}
grid(columns: (20pt, 1fr), strong({{ part.label|string }}), [{{ part.prompt|inline }} {% if part.options %}#soft[Pick {{ "all that apply" if part.select_all else "one" }}.]{% endif %}{{ worth(part) }}
{% if part.options %}
#grid(columns: (auto, auto, 1fr), column-gutter: 6pt, row-gutter: 8pt, align: top,
{% for option in part.options %}box(width: 8pt, height: 8pt, stroke: 0.6pt + luma(90), radius: {{ 1 if part.select_all else 4 }}pt), strong({{ part.letters[loop.index0]|string }}), [{{ option|inline }}],{% endfor %})
{% else %}
#answer-box(3cm)
{% endif %}
]))
{% elif part.terms %}
grid(columns: (20pt, 1fr), strong({{ part.label|string }}), [{{ part.prompt|inline }}, in terms of {% for term in part.terms %}{{ term.symbol|maths }}{{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}{{ worth(part) }}
#grid(columns: (auto, 1fr), column-gutter: 6pt, row-gutter: 4pt, align: horizon, [{{ part.symbol|maths }}~=], answer-box(1.2cm),
[], soft[To type it, use {% for term in part.terms %}#raw({{ term.text|string }});{{ "." if loop.last else ", " }}{% endfor %}])
]))
{% else %}
grid(columns: (20pt, 1fr, auto, 5.2cm), align: horizon, strong({{ part.label|string }}),
[{{ part.prompt|inline }}{% for choice in part.choices %}{{ ((" (" if loop.first else " / ") ~ (part.letters[loop.index0] ~ ". " if part.letters else "") ~ choice ~ (")" if loop.last else ""))|text }}{% endfor %}{{ worth(part) }}],
pad(left: 12pt, right: 6pt)[{% if not part.choices %}{{ part.symbol|maths }}~={% endif %}],
answer-box(0.75cm{% if part.unit %}, align(right + horizon, soft[{{ part.unit|text }}]){% endif %})))
{% endif %}
{% endfor %}
{% if problem.lead %}{# What the page has left is room for working. #}
#v(1fr)
{% endif %}
{% endfor %}
{% endblock %}
