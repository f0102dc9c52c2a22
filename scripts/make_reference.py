"""Regenerate docs/functions.md and the JSON Schemas from the code's own definitions."""

import json
from pathlib import Path
from typing import Any

from grader.core.chapters import TAGS, Chapter, chapter, chapters
from grader.core.definitions import Definition
from grader.course.course_file import CourseSpec
from grader.course.settings import AssignmentSpec
from grader.problem.schema import ProblemSpec
from scripts.materials_page import materials_page
from scripts.schematics_page import schematics_section

ROOT = Path(__file__).resolve().parents[1]
INTRODUCTION = """# The core's functions

A problem's formulas call these functions by name, as in `Re: reynolds_tube(mdot, D, mu)`. Each
chapter's page below gives their arguments, ranges and known mistakes, and the chapter's schematics.

Some ranges are on a quantity that the call does not take, such as `Re` for `hausen` or `L/D` for
`dittus_boelter`. Such a range is checked when the problem has values named `Re`, `Pr`, or `L` with
`D_h`, `D` or `D_i`.

Python can call the functions too, through `grader.core`. Values are then SI floats, with
temperatures in kelvins, and an argument outside its range gives a `RangeWarning`.

`python -m scripts.make_reference` writes these pages from the definitions in `grader/core`.
"""


def entry(definition: Definition, chapter: Chapter) -> str:
    units = {"": "number", "degC": "temperature", "K": "temperature difference"}
    takes = ", ".join(
        f"`{n}` ({units.get(m.unit, m.unit)})" for n, m in definition.arguments.items()
    )
    gives = units.get(definition.returns.unit, definition.returns.unit)
    lines = [
        f"### `{definition.name}({', '.join(definition.arguments)})`\n",
        f"{definition.title}: "
        + (f"`{definition.formula}`" if definition.formula else f"${definition.latex}$")
        + "\n",
        f"- Takes {takes}. Gives: {gives}.",
    ]
    for name, measure in definition.arguments.items():
        if measure.varies_with:
            lines.append(f"- `{name}` is a function of the distance `{measure.varies_with}`.")
    if definition.ranges:
        lines.append(f"- Range: {'; '.join(map(str, definition.ranges))}.")
    if definition.variants:
        labels = dict.fromkeys(each.label for each in definition.variants)
        lines.append(f"- Also accepted: {'; '.join(labels)}.")
    if definition.chart_error:
        lines.append(f"- With `charts: true`, a reading may be {definition.chart_error:.0%} off.")
    if definition.mistakes:
        names = dict.fromkeys(f"`{mistake.id}`" for mistake in definition.mistakes)
        lines.append(f"- Mistakes named: {', '.join(names)}.")
    return "\n".join(
        [
            *lines,
            f"- Source: {definition.source or chapter.source}.\n",
        ]
    )


def chapter_page(chapter: Chapter) -> str:
    parts = [
        f"# {chapter.title}\n",
        "[The core's functions](../functions.md) has the conventions.\n",
    ]
    parts += [f"{chapter.note} {chapter.advice}".strip() + "\n"] if chapter.note else []
    for module, title in chapter.sections.items():
        parts += [f"## {title}\n", *(entry(each, chapter) for each in chapter.section(module))]
    return "\n".join([*parts, *filter(None, [schematics_section(chapter)])])


def index_page() -> str:
    rows = [
        f"| [{each.title}](functions/{each.tag}.md) | {'; '.join(each.sections.values())} |"
        for each in map(chapter, TAGS)
    ]
    rows.append("| [Materials](functions/materials.md) | Fluids, solids and saturation tables |")
    return "\n".join([INTRODUCTION, "| Chapter | Sections |", "|---|---|", *rows]) + "\n"


def as_yaml_reads(schema: Any) -> Any:
    """Admits the shorthands: a lone item for a list, text for a mapping, a number for text."""
    if isinstance(schema, list):
        return [as_yaml_reads(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    schema = {key: as_yaml_reads(value) for key, value in schema.items()}
    scalar = ["string", "number", "boolean"]
    if schema.get("type") == "string" and "enum" not in schema:
        schema["type"] = scalar
    elif schema.get("type") == "number":
        schema["type"] = ["number", "string"]  # YAML 1.1 tools take 1e5 for text
    elif schema.get("type") == "array":
        schema["anyOf"] = [
            {"type": schema.pop("type"), "items": schema["items"]},
            schema.pop("items"),
        ]
    elif schema.get("title") in ("GivenSpec", "StepSpec", "AskSpec", "SlotSpec", "UnknownSpec"):
        schema["type"] = ["object", *scalar]
    return schema


def generated() -> dict[str, str]:
    files = {"docs/functions.md": index_page(), "docs/functions/materials.md": materials_page()}
    files |= {f"docs/functions/{each.tag}.md": chapter_page(each) for each in chapters()}
    models = {"problem": ProblemSpec, "assignment": AssignmentSpec, "course": CourseSpec}
    for name, model in models.items():
        schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
        schema |= as_yaml_reads(model.model_json_schema())
        files[f"templates/starters/{name}.schema.json"] = json.dumps(schema, indent=1) + "\n"
    return files


if __name__ == "__main__":
    for path, text in generated().items():
        (ROOT / path).parent.mkdir(exist_ok=True)
        (ROOT / path).write_text(text, "utf-8")
