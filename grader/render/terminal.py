"""A worked solution as plain text."""

import textwrap
from collections.abc import Sequence

from grader.render.maths import maths_text
from grader.render.richtext import rich_text
from grader.render.views import ProblemView, SymbolValue
from grader.render.worked import Worked, WorkedStep

_WIDTH = 96


def _wrapped(text: str, indent: str = "  ") -> list[str]:
    return textwrap.wrap(
        " ".join(text.split("\n")), _WIDTH, initial_indent=indent, subsequent_indent=indent
    )


def _entries(entries: Sequence[SymbolValue]) -> str:
    return ", ".join(f"{maths_text(entry.symbol)}\u00a0=\u00a0{entry.text}" for entry in entries)


def _step(step: WorkedStep) -> list[str]:
    symbol = maths_text(step.symbol) or "answer"
    lead = " ".join(
        filter(
            None,
            [
                step.label and f"({step.label})",
                step.title and f"{step.title}.",
                rich_text(step.explain),
            ],
        )
    )
    sides = [*map(maths_text, step.sides), step.result]
    return [
        *_wrapped(lead),
        *(f"    {maths_text(line)}" for line in step.preamble),
        *(f"    {' ' * len(symbol) if n else symbol} = {side}" for n, side in enumerate(sides)),
        *(line for check in step.checks for line in _wrapped(check, "    ")),
        "",
    ]


def solution_text(view: ProblemView, worked: Worked) -> str:
    sections = {
        view.title: [
            line for part in rich_text(view.statement).split("\n\n") for line in _wrapped(part)
        ],
        "Known": _wrapped(_entries(worked.known)),
        "Find": [
            line
            for label, prompt in worked.find
            for line in _wrapped(f"({label}) {rich_text(prompt)}")
        ],
        "Assumptions": [
            line for each in worked.assumptions for line in _wrapped(f"- {rich_text(each)}")
        ],
        "Properties": [
            line
            for each in worked.properties
            for line in _wrapped(f"{each.lead}: {_entries(each.entries)}")
        ],
        "Analysis": [line for step in worked.steps for line in _step(step)][:-1],
        "Comments": _wrapped(rich_text(worked.comments)),
    }
    text = "\n\n".join("\n".join([title, *lines]) for title, lines in sections.items() if lines)
    return text.replace("\u00a0", " ")
