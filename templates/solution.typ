{% extends "page.typ" %}
{% import "parts/problem.typ" as show %}
{% block main %}
#heading(level: 1)[{{ heading.title|text }}: solutions]
{% for problem, worked in problems %}
{% if not loop.first %}#v(1.2em){% endif %}

{{ show.title(problem) }}
#block(breakable: {{ "true" if loop.first or problem.statement.markdown|length > 1500 else "false" }}, width: 100%)[{{ show.situation(problem) }}]

{% if worked.known %}
=== Known
{{ show.entries(worked.known) }}
{% endif %}

{% if worked.find %}
=== Find
{% for label, prompt in worked.find %}#strong({{ label|string }});~{{ prompt|inline }}{{ "." if loop.last else "; " }}{% endfor %}
{% endif %}

{% if worked.assumptions %}

=== Assumptions
#list({% for assumption in worked.assumptions %}[{{ assumption|inline }}],{% endfor %})
{% endif %}
{% if worked.properties %}

=== Properties
{% for set in worked.properties %}{{ show.properties(set) }}{% endfor %}
{% endif %}

=== Analysis
{% if worked.units_note %}#block(sticky: true, soft[{{ worked.units_note|text }}]){% endif %}

{% for step in worked.steps %}
#block(breakable: false, above: 1.25em)[
{% if step.label %}#strong({{ step.label|string }});#h(0.5em){% endif %}{% if step.question %}{{ step.question|inline }}

{% if step.options %}#pad(left: 12pt, grid(columns: (auto, 1fr), column-gutter: 6pt, row-gutter: 8pt,
{% for option in step.options %}strong({{ option.letter|string }}), [{{ option.text|inline }} {{ "#strong[Right.]" if option.is_right else "#emph[Wrong.]" }} #soft[{{ option.say|text }}]],{% endfor %}))
{% endif %}

{% endif %}{% if step.title %}#emph({{ (step.title ~ ".")|string }}); {% endif %}{{ step.explain|inline }}
#pad(left: 12pt)[#set text(top-edge: "bounds", bottom-edge: "bounds"); #set par(spacing: 0.85em, leading: 0.85em)
{% for line in step.preamble %}
{% for row in line|rows %}
{% if not loop.first %}#h(1.2em){% endif %}{{ row|big_maths }}

{% endfor %}
{% endfor %}
{% if step.lines or step.result %}{{ step|working }}{% endif %}

]
{% if step.checks %}#soft[{{ step.checks|join(" ")|note }}]{% endif %}
]
{% endfor %}
{% if worked.comments.markdown or worked.plots %}

=== Comments
{{ worked.comments|rich }}
{% for plot in worked.plots %}
#align(center, block(breakable: false)[#{{ plot|image }} #v(-0.6em) #soft[{{ plot.alt|text }}]])
{% endfor %}
{% endif %}
{% endfor %}
{% endblock %}
