"""Commands for choosing and writing problems."""

import json
import sys
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any

import click

from grader.cli.teaching import show_files
from grader.course import paths
from grader.errors import InputError, suggestion
from grader.words import counted


def _variant_options(command: Callable[..., Any]) -> Callable[..., Any]:
    options = [
        click.argument("problem"),
        click.option(
            "--set",
            "settings",
            multiple=True,
            metavar='"NAME=VALUE UNIT"',
            help="Fix a given or a property.",
        ),
        click.option("--seed", type=int, default=1, help="Which variant to draw."),
        click.option("--units", type=click.Choice(["si", "us"]), help="Convert the problem."),
        click.option(
            "--properties",
            type=click.Choice(["values", "table", "lookup"]),
            default="values",
            help="How the sheet supplies fluid properties.",
        ),
    ]
    for option in reversed(options):
        command = option(command)
    return command


_chapter_option = click.option(
    "--chapter", "chapters", multiple=True, help="Only this chapter, such as fins or radiation."
)


@click.command("list")
@_chapter_option
@click.option("--tag", "tags", multiple=True, help="Only problems with this tag.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def list_problems(chapters: tuple[str, ...], tags: tuple[str, ...], as_json: bool) -> None:
    """List the problems in the bank.

    \b
    Example:
      heatset list --chapter transient --tag easy
    """
    from grader.problem.bank import chapter_of, entry_of, in_chapters

    everything = list(map(entry_of, in_chapters(chapters)))
    chosen = [spec for spec in everything if {tag.lower() for tag in tags} <= set(spec.tags)]
    if as_json:
        rows = [
            {"id": spec.id, "title": spec.title, "tags": spec.tags, "chapter": chapter_of(spec.id)}
            for spec in chosen
        ]
        click.echo(json.dumps(rows, indent=2))
        return
    for spec in chosen:
        click.echo(
            f"{spec.id:33} {spec.title}\n{'':34}{click.style(', '.join(spec.tags), dim=True)}"
        )
    if not chosen:
        known = sorted({tag for spec in everything for tag in spec.tags})
        hints = [suggestion(tag, known) for tag in tags if tag not in known]
        click.echo(
            " ".join(
                [f"No problem{' there' * bool(chapters)} is tagged {' and '.join(tags)}.", *hints]
            ),
            err=True,
        )


@click.command()
@_variant_options
@click.option("--json", "as_json", is_flag=True, help="Print the givens and answers as JSON.")
def solve(as_json: bool, problem: str, **variant: Any) -> None:
    """Print a worked solution. PROBLEM is a bank id or a file.

    \b
    Example:
      heatset solve turbulent-tube-length --set "mdot=2 kg/s" --set "D=40 mm"
    """
    from grader.authoring import one_variant

    loaded, solved = one_variant.solve(problem, **variant)
    for objection in solved.objections:
        detail = f"; here {objection.detail}" if objection.detail else ""
        click.echo(
            f"Warning: out of range: {objection.condition}{detail} ({objection.place})", err=True
        )
    if as_json:
        click.echo(json.dumps(one_variant.as_json(loaded, solved), indent=2))
    else:
        click.echo(one_variant.as_text(loaded, solved))


@click.command()
@click.argument("problems", nargs=-1)
@click.option(
    "--draws", type=click.IntRange(1), default=200, show_default=True, help="Variants to try."
)
def check(problems: tuple[str, ...], draws: int) -> None:
    """Test that problems are sound, fair and sharp. With none named, check the bank.

    \b
    Example:
      heatset check my-problem.yaml --draws 1000
    """
    from grader.authoring import checking

    results = checking.check(problems, draws)
    faults = 0
    for result in results:
        if isinstance(result, InputError):
            click.echo(f"Error: {result}", err=True)
            continue
        faults += len(result.faults)
        click.secho(f"{result.id}: {'FAILED' if result.faults else 'ok'}", bold=True)
        if result.ranges:
            click.echo(
                f"  {result.kept:.0%} of draws kept; {result.distinct} distinct variants seen, "
                f"of about {result.possible}"
            )
        for name, span in result.ranges.items():
            click.echo(f"  {name}: {span}")
        for note in result.notes:
            click.echo(f"  note: {note}")
        for fault in result.faults.values():
            click.secho(f"  fault: {fault}", fg="red")
    unread = sum(isinstance(result, InputError) for result in results)
    summary = f"{counted(len(results) - unread, 'problem')} checked, {counted(faults, 'fault')}"
    click.echo(summary + (f"; {counted(unread, 'file')} could not be read." if unread else "."))
    raise click.exceptions.Exit(2 if unread else 1 if faults else 0)


@click.command()
@click.argument("kind", type=click.Choice(["course", "assignment", "problem"]))
@click.argument("file", metavar="DIR|FILE", type=click.Path(path_type=Path))
@click.option(
    "--start", metavar="DATE", help="When a course's first homework opens. Default: next Monday."
)
@click.option("--from", "source", metavar="ID", help="Copy this bank problem, to edit it.")
def new(kind: str, file: Path, start: str | None, source: str | None) -> None:
    """Write a whole term, a commented starter file, or a copy of a bank problem.

    \b
    Example:
      heatset new course me315 --start 2027-01-11
      heatset new assignment hw1.yaml
      heatset new problem my-pipe.yaml --from insulated-steam-pipe
    """
    from grader.authoring.starters import write_starter
    from grader.course.course_file import is_course

    if start is not None and kind != "course":
        raise InputError("--start dates a whole term. Use it with 'heatset new course'.")
    if source is not None and kind != "problem":
        raise InputError("--from copies a bank problem. Use it with 'heatset new problem'.")
    if kind == "course":
        _new_course(file, start)
        return
    path = write_starter(kind, file, source)
    folder = path.resolve().parent
    if kind == "problem":
        command = f"preview {_typed(path)}"
    elif folder.name == paths.ASSIGNMENTS and is_course(folder.parent):
        command = f"build {_typed(path)}"
    else:
        command = f"build {_typed(path)} --roster roster.csv --out {_typed(path.with_suffix(''))}"
    click.echo(f"Wrote {path}. Edit it, then run: heatset {command}")


def _new_course(root: Path, start_text: str | None) -> None:
    from grader.authoring.starter_course import ROSTER, next_monday, read_start, write_course

    try:
        start = next_monday(date.today()) if start_text is None else read_start(start_text)
    except ValueError as error:
        raise InputError(f"--start: {error}") from None
    course = write_course(root, start)
    opens, due = (f"{day:%a} {day.day} {day:%b %Y}" for day in (start, course.last_due))
    click.echo(
        f"Wrote {counted(len(course.homeworks), 'weekly homework')}. "
        f"The first opens on {opens}, and the last is due on {due}."
    )
    if start < date.today():
        click.echo(f"Warning: {opens} has passed. Check that you meant it.")
    samples = "sample students: replace it with your class list"
    show_files(
        [
            (root / ROSTER, samples if course.has_sample_roster else "your own, kept as it was"),
            (root / paths.COURSE, f"the title, the late policy and the time zone ({course.zone})"),
            (root / paths.ASSIGNMENTS, "each week's dates and problems"),
            (root / paths.PROBLEMS, "for any problems of your own"),
        ]
    )
    click.echo(f"Look them over, then run: heatset build {_typed(course.homeworks[0])}")
    click.echo(f"Or build the whole term: heatset build {_typed(root)}")


def _typed(path: Path) -> str:
    """Every system's shell takes double quotes."""
    return f'"{path}"' if " " in str(path) else str(path)


def _show_page(path: Path) -> None:
    click.echo(f"Wrote {path}")
    if sys.stdout.isatty():
        click.launch(str(path))


@click.command()
@_variant_options
@click.option(
    "--out", type=click.Path(path_type=Path), metavar="FILE", help="Default: ID-preview.html."
)
def preview(out: Path | None, problem: str, **variant: Any) -> None:
    """Show a problem and its worked solution as a web page.

    \b
    Example:
      heatset preview my-problem.yaml --seed 7
    """
    from grader.authoring import one_variant, previewing

    loaded, solved = one_variant.solve(problem, **variant)
    path = out or Path(f"{loaded.id}-preview.html")
    previewing.preview(loaded, solved, variant["seed"], path)
    _show_page(path)


@click.command()
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    default="catalogue.html",
    show_default=True,
    metavar="FILE",
)
@_chapter_option
def catalogue(out: Path, chapters: tuple[str, ...]) -> None:
    """Show the bank, with figures and solutions, as a page to search and filter.

    \b
    Example:
      heatset catalogue
    """
    from grader.authoring.catalogue import catalogue as write_catalogue

    write_catalogue(out, chapters)
    _show_page(out)
