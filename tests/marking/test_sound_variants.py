"""Variants, charts and waivers, on functions simple enough to work by hand."""

import pytest

from grader.authoring.other_ways import notes_on_other_ways
from grader.core.definitions import DEFINITIONS, Range, SoundCall, correlation
from grader.core.measures import Number
from grader.core.mistakes import MistakenCall
from grader.errors import InputError, Place
from grader.formula import evaluation
from grader.lms.qti import QUIZ
from grader.marking.bands import right_bands
from grader.marking.marker import judge_problem
from grader.marking.marks import Rules
from grader.problem.waivers import compile_prescribed
from grader.variants.draws import draw
from grader.variants.fairness import assess
from grader.variants.methods import near_boundary, sound_methods
from grader.variants.sheet import PosedProblem
from grader.workflows.quizzes import _prescription
from tests.support import compiled, posed_from


@pytest.fixture
def define(monkeypatch):
    names = []

    def define(name, factor, **declared):
        def compute(x: Number) -> Number:
            return factor * x

        compute.__name__ = name
        correlation(name, latex="y", **declared)(compute)
        monkeypatch.setitem(evaluation._NAMESPACE, name, compute)
        names.append(name)

    yield define
    for name in names:
        del DEFINITIONS[name]


def text(*steps, more=""):
    asks = ", ".join(f"{step.partition(':')[0]}: {{prompt: it}}" for step in steps)
    solution = "".join(f"  {step}\n" for step in steps)
    head = "id: p\ngiven: {x: 10}\nstatement: Take {{ x }}.\n"
    return f"{head}solution:\n{solution}ask: {{{asks}}}\n{more}"


def judged(posed, *answers):
    typed = {part.label: str(each) for part, each in zip(posed.parts, answers, strict=True)}
    return judge_problem(posed, typed, Rules())


def verdicts(posed, *answers):
    return " ".join(each.verdict.value for each in judged(posed, *answers))


def values(posed, name):
    return sorted({round(route[name], 6) for route in posed.routes})


def notes(posed):
    return notes_on_other_ways(posed.problem, [posed.variant])


def prescribing(source, *names):
    problem = compiled(f"{source}\nprescribe: [{', '.join(names)}]")
    return PosedProblem(problem, draw(problem, ("1",)).variant)


def table(formula, when=""):
    return SoundCall("table", "the table", formula, when)


def test_variants_that_share_an_id_are_taken_together_and_carry(define):
    define("twice", 2, variants=[table("2.2 * x")])
    define("thrice", 3, variants=[table("3.3 * x")])
    posed = posed_from(text("a: x + 2", "b: twice(a)", "c: thrice(b)"))
    assert values(posed, "c") == [72, 87.12]
    assert verdicts(posed, 12, 26.4, 87.1) == "correct correct correct"
    assert "the table" in judged(posed, 12, 26.4, 87.1)[1].note
    assert verdicts(posed, 15, 33, 108.9) == "wrong carried carried"
    assert [b.value for b in right_bands(posed, posed.problem.asks["b"])] == pytest.approx(
        [24, 26.4]
    )
    assert _prescription(posed.problem, "b", QUIZ.dialect) == "Do not use the table."
    assert not _prescription(posed.problem, "a", QUIZ.dialect)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("twice(twice(x))", [40, 62.5]), ("root(twice(z) - x, z, 0, 100)", [4, 5])],
)
def test_a_variant_is_taken_in_nested_calls_and_roots(define, formula, expected):
    define("twice", 2, variants=[table("1.25 * twice(x)")])
    assert values(posed_from(text(f"a: {formula}")), "a") == expected


def test_rivals_do_not_compound_but_a_variant_has_variants(define):
    define("thrice", 3, variants=[table("3.3 * x"), SoundCall("back", "", "twice(x) + 1")])
    rivals = [SoundCall("high", "", "1.2 * twice(x)"), SoundCall("other", "", "thrice(x)")]
    define("twice", 2, variants=rivals)
    assert values(posed_from(text("a: twice(x)")), "a") == [20, 24, 30, 33]


def test_a_variant_needs_its_range_its_condition_and_its_names(define):
    define("thrice", 3, ranges=[Range("x", high=5)])
    refused = [table("4 * x", "x < 5"), SoundCall("a", "", "thrice(x)"), SoundCall("b", "", "y")]
    define("twice", 2, variants=refused)
    assert values(posed_from(text("a: twice(x)")), "a") == [20]
    assert values(posed_from(text("a: twice(x / 10)")), "a") == [2, 3, 4]


def test_routes_are_bounded_and_check_says_so(define):
    for n in range(9):
        define(f"f{n}", 1, variants=[SoundCall(f"v{n}", "", "1.1 * x")])
    posed = posed_from(text(*(f"a{n}: f{n}(2 * x)" for n in range(9))))
    assert len(sound_methods(posed.problem)) == 129
    assert verdicts(posed, *[22] * 9) == " ".join(["correct"] * 9)
    assert "too many ways" in notes(posed)[-1]


def test_a_prescribed_method_refuses_its_variants(define):
    define("twice", 2, variants=[table("2.2 * x"), SoundCall("fit", "", "2.5 * x")])
    source = text("a: twice(x)")
    assert verdicts(prescribing(source, "twice"), 25) == "wrong"
    assert values(prescribing(source, "twice"), "a") == [20, 22]
    assert values(prescribing(source, "twice.table"), "a") == [20, 25]
    with pytest.raises(InputError, match=r"twice\.fit"):
        compile_prescribed(["twice.fitt"], [DEFINITIONS["twice"]], Place("p.yaml"))


def test_a_mistake_that_passes_as_a_variant_is_told(define):
    slip = MistakenCall("slip", "slipped", "2.23 * x", "This is a slip.")
    define("twice", 2, variants=[table("2.2 * x")], mistakes=[slip])
    posed = posed_from(text("a: twice(x)"))
    assert "'slip' passes for 'a' as the sound variant 'table'" in notes(posed)[0]
    [slipped], [sound] = judged(posed, 22.3), judged(posed, 22.0)
    assert slipped.verdict == sound.verdict == "correct"
    assert slip.say in slipped.note
    assert slip.say not in sound.note


def test_the_honest_student_rounds_what_the_table_gives(define):
    define("twice", 2, variants=[table("2.004 * x")])
    posed = posed_from(text("a: twice(x)", "b: a - 19"))
    errors = assess(posed.problem, posed.variant, posed.solution).rounding_error
    assert errors["b"] == pytest.approx(0.04)


def test_a_chart_widens_what_follows_from_it_only_where_allowed(define):
    define("twice", 2, chart_error=0.06)
    steps = ("a: x + 2", "b: twice(a)", "c: b^2")
    allowed, strict = posed_from(text(*steps, more="charts: true")), posed_from(text(*steps))
    assert verdicts(allowed, 12, 25.4, 645) == "correct correct correct"
    assert verdicts(allowed, 12.5, 28, 900) == "wrong wrong wrong"
    assert verdicts(strict, 12, 25.4, 645) == "correct wrong carried"
    assert "reads twice from a chart can fail 'b'" in notes(strict)[0]
    assert notes(allowed) == notes(prescribing(text(*steps), "twice")) == []


def test_a_waived_range_rejects_no_draw(define):
    define("twice", 2, ranges=[Range("x", high=5)])
    with pytest.raises(InputError, match="twice needs"):
        posed_from(text("a: twice(x)"))
    assert posed_from(text("a: twice(x)", more="waive: [twice.x]")).solution["a"] == 20


def test_a_draw_may_lie_near_the_end_of_a_waived_range():
    calls = {"f": [(DEFINITIONS["blasius"], (DEFINITIONS["blasius"].ranges[0].high,))]}
    assert near_boundary(calls)
    assert not near_boundary(calls, frozenset([("blasius", "Re")]))
