"""Drawing an assignment's variants for an LMS's own quiz tool."""

import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from pathlib import Path

from markupsafe import escape

from grader.core.mistakes import Mistake
from grader.course.assignment import Assignment
from grader.formula.evaluation import Values
from grader.lms.carrying import carried
from grader.lms.quiz import Dialect, Group, Item, Quiz, QuizOption, QuizPart
from grader.lms.shortening import shortened
from grader.lms.tables import ruled
from grader.marking.bands import mistake_bands, mistaken_solutions, right_bands
from grader.parallel import in_processes, in_threads, with_progress_if_slow
from grader.problem.model import Ask, Form, Problem
from grader.render.html import Pages
from grader.render.pictures import SVG
from grader.render.richtext import note_html, rich_html, value_html
from grader.render.step_order import working_order
from grader.render.views import PartView, given_texts, symbols_of
from grader.render.worked import Worked, solution_texts, worked_solution
from grader.variants.draws import Key, draw
from grader.variants.methods import answer_text, sound_methods
from grader.variants.sheet import Part, PosedProblem
from grader.variants.sound_calls import variant_labels

_SUFFIXES = {SVG: "svg", "image/png": "png", "image/jpeg": "jpg"}
_ONLY_THE_MODEL_ANSWER = "<p><i>To fit here, this solution leaves out the other parts.</i></p>"


@dataclass(frozen=True)
class _Share:
    """The problems of which an LMS gives each student one."""

    number: int
    problems: Sequence[Problem]
    points: float | None
    key: Key


def draw_quiz(assignment: Assignment, dialect: Dialect, variants: int, seed: int) -> Quiz:
    spec = assignment.spec
    # An LMS reads numbers in its own locale, so the text keeps to the point.
    pages = Pages(replace(spec.heading, decimal="point"), assignment.templates, dialect.maths)
    # An LMS draws from each group alone, so the groups of one `pick` share no problem.
    pools = [
        (slot.pool[n :: slot.pick], slot.points)
        for slot in assignment.slots
        for n in range(slot.pick)
    ]
    shares = [
        _Share(number, problems, points, (str(seed), spec.id, str(number)))
        for number, (problems, points) in enumerate(pools, 1)
    ]
    drawn = (
        (f"{share.number}-{problem.id}-v{n:02}", posed)
        for share in shares
        for problem in share.problems
        for n, posed in enumerate(_distinct(share, problem, variants, dialect.shuffles), 1)
    )
    most = variants * sum(len(share.problems) for share in shares)
    named = list(with_progress_if_slow(drawn, most, "Drawing"))
    items = in_processes(partial(_item, pages, dialect), named, "Questions")
    groups: list[Group] = []
    warnings: list[str] = []
    for share in shares:
        own = [
            item
            for item, (_, posed) in zip(items, named, strict=True)
            if posed.number == share.number
        ]
        is_one_problem = len(share.problems) == 1
        name = f"{share.number}-{share.problems[0].id if is_one_problem else 'pick'}"
        kept, said = carried(Group(name, f"Problem {share.number}", own, is_one_problem), dialect)
        groups += kept
        warnings += said
    quiz = Quiz(spec.id, pages.heading.title, groups, spec.deadline.due, warnings)
    return quiz if dialect.takes_svg or dialect.image_folder is None else _rasterised(quiz)


def _distinct(
    share: _Share, problem: Problem, count: int, lms_shuffles: bool
) -> Iterator[PosedProblem]:
    """Fewer than `count` only if the problem has no more."""
    seen = set()
    for index in range(20 * count):
        variant = draw(problem, (*share.key, f"export {index}")).variant
        posed = PosedProblem(problem, variant, share.number, share.points)
        unordered = replace(posed, variant=replace(variant, orders={}))
        if (fingerprint := (unordered if lms_shuffles else posed).fingerprint) not in seen:
            seen.add(fingerprint)
            yield posed
        if len(seen) == count:
            break


def _item(pages: Pages, dialect: Dialect, named: tuple[str, PosedProblem]) -> Item:
    name, posed = named
    view, images, source = pages.view(posed), {}, ""
    if view.figure and dialect.image_folder is not None:
        suffix = _SUFFIXES[view.figure.media_type]
        suffix = "png" if suffix == "svg" and not dialect.takes_svg else suffix
        file = f"{hashlib.sha256(view.figure.data).hexdigest()[:16]}.{suffix}"
        images, source = {file: view.figure.data}, dialect.image_folder + file
    mistaken = mistaken_solutions(posed) if dialect.names_mistakes else []
    parts = [
        _part(posed, part, shown, dialect, mistaken)
        for part, shown in zip(posed.parts, view.parts, strict=True)
    ]
    stem = pages.render("lms/stem.html", problem=view, image=source)
    solved = posed
    if not dialect.takes_other_methods:
        solved = replace(posed, problem=_main_method_only(posed.problem))
    worked = worked_solution(solved, plots=False)

    def render(solution: Worked) -> str:
        return ruled(pages.render("lms/solution.html", worked=solution))

    solution = render(worked)
    if not dialect.feedback_fits(solution):
        for index, part in enumerate(posed.parts):
            is_needed = _leads_to(solved.problem, part.ask.name)
            # A shortened solution loses its explanations, and a model answer is one of them.
            short = parts[index].model_answer + _ONLY_THE_MODEL_ANSWER
            if not parts[index].model_answer or not dialect.feedback_fits(short):
                short = shortened(worked, is_needed, render, dialect.feedback_fits)
            parts[index] = replace(parts[index], short_solution=short)
    return Item(name, posed.problem.id, ruled(stem), parts, solution, images)


@lru_cache(maxsize=64)
def _main_method_only(problem: Problem) -> Problem:
    """So that the solution calls no result "also accepted" that the LMS refuses."""
    steps = {name: replace(step, also=()) for name, step in problem.steps.items()}
    return replace(problem, steps=steps)


def _leads_to(problem: Problem, name: str) -> list[bool]:
    """For each step, whether the answer `name` needs it."""
    needed = {name, *problem.ancestors[name]}
    return [step.name in needed for step in working_order(problem)]


def _part(
    posed: PosedProblem,
    part: Part,
    view: PartView,
    dialect: Dialect,
    mistaken: list[tuple[Mistake, Values]],
) -> QuizPart:
    ask = part.ask
    found = QuizPart(
        part.label[-1],
        ask.form,
        rich_html(view.prompt, dialect.maths, inline=True) + _borrowed_givens(posed, ask, dialect),
        ask.unit.shown,
        part.points,
        method=_prescription(posed.problem, ask.name, dialect),
    )
    if ask.form == Form.OPTIONS:
        keys = _keys(posed, ask)
        earning = keys if dialect.takes_other_methods else keys[:1]
        options = [
            QuizOption(
                rich_html(text, dialect.maths, inline=True),
                "" if any(index in key for key in earning) else note_html(option.say),
            )
            for index, (option, text) in enumerate(zip(ask.options, view.options, strict=True))
        ]
        return replace(found, options=options, keys=keys, select_all=ask.select_all)
    if ask.form == Form.BY_HAND:
        explain = posed.problem.steps[ask.name].explain
        answer = explain.fill(posed.solution, solution_texts(posed, "point"))
        return replace(found, model_answer=ruled(rich_html(answer, dialect.maths)))
    if ask.form == Form.CHOICE:
        right = list(dict.fromkeys(answer_text(route[ask.name]) for route in posed.routes))
        return replace(found, choices=ask.choices, right=right)
    if not ask.is_number:
        return found  # to be left out, and named
    return replace(
        found,
        bands=right_bands(posed, ask),
        mistakes=mistake_bands(posed, ask, mistaken),
        either_sign=ask.either_sign and not ask.kind.is_absolute,
    )


def _keys(posed: PosedProblem, ask: Ask) -> list[tuple[int, ...]]:
    """No method makes a blank right, or a full set of ticks."""
    picks = dict.fromkeys(
        tuple(n for n, option in enumerate(ask.options) if route[ask.name][option.place] == "1")
        for route in posed.routes
    )
    most = len(ask.options) - 1 if ask.select_all else 1
    return [pick for pick in picks if 1 <= len(pick) <= most]


@lru_cache(maxsize=256)
def _with_one_ask(problem: Problem, name: str) -> Problem:
    return replace(problem, asks={name: problem.asks[name]})


def _borrowed_givens(posed: PosedProblem, ask: Ask, dialect: Dialect) -> str:
    """What this part needs and only another prints, since that one may be elsewhere or left out."""
    problem = posed.problem
    if all(each.form in (Form.NUMBER, Form.CHOICE) for each in problem.asks.values()):
        return ""
    alone = replace(posed, problem=_with_one_ask(problem, ask.name))
    in_stem, texts = posed.unprinted_givens(), given_texts(posed, "point")
    entries = [
        f"{dialect.maths(problem.givens[name].symbol, False)} = {value_html(texts[name])}"
        for name in alone.unprinted_givens()
        if name not in in_stem
    ]
    return f" (given {'; '.join(entries)})" if entries else ""


@lru_cache(maxsize=256)
def _prescription(problem: Problem, name: str, dialect: Dialect) -> str:
    """For an LMS that can accept only one method: which one."""
    sentences = {}
    for step in problem.steps.values():
        if step.also and (step.name == name or step.name in problem.ancestors[name]):
            others = [{called.name for called in other.definitions} for other in step.also]
            own = [
                d.title
                for d in step.formula.definitions
                if not all(d.name in each for each in others)
            ]
            formula = dialect.maths(
                f"{step.symbol} = {symbols_of(problem, 'point').latex(step.formula.tree)}", False
            )
            way = f"this method: {escape(' or '.join(own))}" if own else formula
            sentences[f"For {dialect.maths(step.symbol, False)}, use {way}."] = True
    labels = variant_labels(problem)
    refused = [
        labels[method.variants[0]]
        for method in sound_methods(problem)
        if len(method.variants) == 1 and method.alters(name, frozenset())
    ]
    if refused:
        sentences[f"Do not use {escape(' or '.join(dict.fromkeys(refused)))}."] = True
    return " ".join(sentences)


def _rasterised(quiz: Quiz) -> Quiz:
    """Figures as PNG, which every LMS shows."""
    from grader.render.pdf import Engine

    items = [item for group in quiz.groups for item in group.items]
    vectors = {
        n: data
        for item in items
        for n, data in item.images.items()
        if b"<svg" in data[:2000] and data[:1] != b"\x89"
    }
    with tempfile.TemporaryDirectory() as scratch:
        pngs = dict(
            zip(
                vectors,
                in_threads(Engine(Path(scratch)).png, list(vectors.values()), "Figures"),
                strict=True,
            )
        )

    def converted(item: Item) -> Item:
        return replace(
            item, images={name: pngs.get(name, data) for name, data in item.images.items()}
        )

    return replace(
        quiz,
        groups=[replace(group, items=list(map(converted, group.items))) for group in quiz.groups],
    )
