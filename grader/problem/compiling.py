"""From a problem's source to a checked, runnable Problem."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from grader.core.chapters import chapters_of
from grader.errors import InputError, Place, UnsoundProblem, suggestion
from grader.files.documents import Document, parse_document
from grader.formula.evaluation import Formula
from grader.formula.kinds import TRUTH, Kind, KindError, kind_of_unit
from grader.problem.ask_forms import STEPLESS, declared_form, flags_of, step_behind
from grader.problem.expression_asks import compile_terms
from grader.problem.figure_schema import PlotSpec
from grader.problem.figure_specs import compile_figure
from grader.problem.givens import compile_given, looks_like_difference, unit_for
from grader.problem.model import (
    Ask,
    Condition,
    Datum,
    Example,
    Form,
    Given,
    MistakenStep,
    Option,
    Options,
    Problem,
    Source,
    Step,
)
from grader.problem.plot_model import Plot
from grader.problem.plot_specs import compile_plot, without_unusable_keys
from grader.problem.property_sets import PropertyCompiler
from grader.problem.prose import Prose, compile_prose
from grader.problem.schema import AskSpec, ExampleSpec, ProblemSpec, StepSpec, UnknownSpec
from grader.problem.scope import (
    Scope,
    check_name,
    located,
    parse_tolerance,
    read_datum,
    require_kind,
    symbol,
)
from grader.problem.systems import check_keys, compile_system
from grader.problem.table_order import tables_read_as_steps
from grader.problem.unfilled import unfilled_values
from grader.problem.variable import Variable
from grader.problem.waivers import compile_prescribed, compile_waivers
from grader.units.dimensions import TEMPERATURE
from grader.units.grammar import parse_unit
from grader.units.systems import usual_unit
from grader.units.unit import Unit

_MAX_METHODS = 64


def read_spec(name: str, text: str) -> tuple[ProblemSpec, Document]:
    document = parse_document(text, name)
    return document.validated(ProblemSpec, "a problem"), document


def compile_problem(source: Source, options: Options) -> Problem:
    return _Compiler(source, options, *read_spec(source.name, source.text)).problem()


class _Compiler:
    def __init__(
        self, source: Source, options: Options, spec: ProblemSpec, document: Document
    ) -> None:
        self.source, self.options, self.spec, self.place = source, options, spec, document.place
        self.document = document
        looked_up = [name for each in spec.properties for name in each.names]
        self.step_names = [n for key, step in spec.solution.items() for n in step.unknowns or [key]]
        self.scope = Scope(
            frozenset([*spec.given, *looked_up, *self.step_names]),
            step_texts={name: step.formula or "" for name, step in spec.solution.items()},
            table_texts={n: each.at for each in spec.properties if each.table for n in each.names},
        )
        self.unread = tables_read_as_steps(spec, self.scope.all_names)
        self.step_names += [name for index in self.unread for name in spec.properties[index].names]
        self.givens: dict[str, Given] = {}
        self.properties: dict[str, Variable] = {}
        self.steps: dict[str, Step] = {}
        self.system = "si"

    def problem(self) -> Problem:
        spec, place, scope = self.spec, self.place, self.scope
        for name, given in spec.given.items():
            self.givens[name] = compile_given(
                name, given, scope, self.options.units, place("given", name)
            )
            scope.define(self.givens[name])
        systems = Counter(given.unit.system for given in self.givens.values())
        self.system = self.options.units or ("us" if systems["us"] > systems["si"] else "si")
        materials = PropertyCompiler(
            self.source, self.options, spec, self.document, scope, self.system, self.steps
        )
        for index, each in enumerate(spec.properties):
            if index not in self.unread:
                materials.define(each, place("properties", index))
        self.properties = materials.properties
        for name, step in spec.solution.items():
            check_keys(name, step, partial(place, "solution", name))
        forms = {n: declared_form(ask, partial(place, "ask", n)) for n, ask in spec.ask.items()}
        for name, form in forms.items():
            if name not in self.step_names and form not in STEPLESS:
                hint = suggestion(name, self.step_names)
                if not self.step_names:
                    hint = "Add 'solution', or give this ask 'options' or 'by_hand: true'."
                if name in spec.solution:
                    hint = "Ask for its unknowns by their own names."
                raise InputError(
                    f"'{name}' is not a step of the solution. {hint}", place("ask", name)
                )
        self.read_tables(materials)
        for name, step in spec.solution.items():
            for compiled in self.unknowns(name, step) if step.unknowns else [self.step(name, step)]:
                self.add(compiled)
            self.read_tables(materials)
        for name in (name for name, form in forms.items() if form in STEPLESS):
            self.steps[name] = self.stepless(name, spec.ask[name])
        if math.prod(len(step.also) + 1 for step in self.steps.values()) > _MAX_METHODS:
            raise InputError(
                f"'also' gives over {_MAX_METHODS} routes. Drop some.", place("solution")
            )
        formulas = (f for step in self.steps.values() for f in (step.formula, *step.also))
        called = [definition for formula in formulas for definition in formula.definitions]
        hidden = partial(self.refuse_hidden, use="printed", place=place("figure"))
        figure = compile_figure(spec.figure, self.source, scope, hidden, place("figure"))
        plots = [self.plot(each, place("plots", i)) for i, each in enumerate(spec.plots)]
        conditions = [self.condition(i, text) for i, text in enumerate(spec.require)]
        for warning in scope.warnings:
            self.warn(warning)
        for unfilled in unfilled_values(spec, self.document) if self.source.is_fresh else ():
            self.warn(unfilled.warning)
        return Problem(
            id=spec.id,
            title=spec.title or spec.id,
            tags=spec.tags,
            source=self.source,
            options=self.options,
            system=self.system,
            givens=self.givens,
            property_sets=[
                materials.property_set(i, each) for i, each in enumerate(spec.properties)
            ],
            properties=self.properties,
            steps=self.steps,
            conditions=conditions,
            asks={name: self.ask(name, ask, forms[name]) for name, ask in spec.ask.items()},
            statement=self.sheet_prose(spec.statement, place("statement")),
            figure=figure,
            assumptions=[
                self.prose(t, place("assumptions", i)) for i, t in enumerate(spec.assumptions)
            ],
            comments=self.prose(spec.comments, place("comments")),
            plots=plots,
            examples=[self.example(i, each) for i, each in enumerate(spec.examples)],
            waived=compile_waivers(spec.waive, called, place("waive")),
            prescribed=compile_prescribed(spec.prescribe, called, place("prescribe")),
            allows_charts=spec.charts,
        )

    def add(self, step: Step) -> None:
        self.scope.define(step)
        self.steps[step.name] = step

    def read_tables(self, materials: PropertyCompiler) -> None:
        """Each table is read as soon as its `at` is known."""
        while ready := [i for i, at in self.unread.items() if at <= self.scope.variables.keys()]:
            del self.unread[ready[0]]
            place = self.place("properties", ready[0])
            explain = self.prose("Interpolate in the table.", place)
            for each, formula in materials.readings(self.spec.properties[ready[0]], place):
                unit = self.asked_unit(each.name, each.kind) or each.unit
                self.add(
                    Step(each.name, each.symbol, each.kind, unit, place, formula, [], [], explain)
                )

    def plot(self, spec: PlotSpec, place: Place) -> Plot:
        spec = without_unusable_keys(spec, self.scope, self.system, place, self.warn)
        return compile_plot(spec, self.scope, self.system, place)

    def warn(self, warning: str) -> None:
        if self.source.is_fresh and warning not in self.source.warnings:
            self.source = replace(self.source, warnings=(*self.source.warnings, warning))

    def prose(self, text: str, place: Place) -> Prose:
        return compile_prose(text, sorted(self.scope.all_names), place)

    def sheet_prose(self, text: str, place: Place) -> Prose:
        prose = self.prose(text, place)
        for name in prose.names:
            if name in self.steps:
                message = f"'{name}' is a step of the solution: the sheet would give it away."
                raise UnsoundProblem(f"{message} Remove it, or make it a derived given.", place)
            self.refuse_hidden(name, "printed", place)
        return prose

    def refuse_hidden(self, name: str, use: str, place: Place) -> None:
        if name in self.givens and self.givens[name].hidden:
            message = f"'{name}' is hidden from the sheet, so it cannot be {use}."
            raise UnsoundProblem(f"{message} Remove 'hidden', or use a printed given.", place)

    def step(self, name: str, spec: StepSpec) -> Step:
        place, ask = self.place("solution", name), self.spec.ask.get(name)
        check_name(name, place)
        unit_text = (ask.unit if ask else None) or spec.unit
        unit_place = self.place("ask", name) if ask and ask.unit else place
        with located(unit_place, name):
            written = parse_unit(unit_text) if unit_text else None
        difference = ask.difference if ask else looks_like_difference(name)
        declared = kind_of_unit(written, difference) if written else None
        formula, kind = self.scope.formula(spec.formula or "", name, place, declared)
        if declared:
            require_kind(
                kind, declared if ask else replace(declared, zero_shift=None), name, unit_place
            )
        if ask and kind.dimension == TEMPERATURE and not declared:
            require_kind(
                kind, Kind(TEMPERATURE, int(not difference)), name, self.place("ask", name)
            )
        if kind.zero_shift is None:
            kind = replace(
                kind, zero_shift=declared.zero_shift if declared else int(not difference)
            )
        also = [
            self.scope.formula_giving(kind, text, name, self.place("solution", name, "also", index))
            for index, text in enumerate(spec.also)
        ]
        for used in sorted(formula.names.union(*(other.names for other in also))):
            self.refuse_hidden(used, "used in the solution", place)
        mistakes = []
        for index, mistake in enumerate(spec.mistakes):
            here = self.place("solution", name, "mistakes", index)
            wrong = self.mistaken(mistake.formula or "", kind, here)
            mistakes.append(MistakenStep(mistake.id, {name: wrong}, mistake.say))
        unit = unit_for(kind, unit_text, self.system, self.options.units)
        if unit == usual_unit(kind.dimension, "us") != written:
            unit = self.customary_unit(name, formula, unit)
        explain = self.prose(spec.explain, self.place("solution", name, "explain"))
        mark = symbol(name, spec.symbol, place)
        return Step(name, mark, kind, unit, place, formula, also, mistakes, explain)

    def unknowns(self, name: str, spec: StepSpec) -> list[Step]:
        place = partial(self.place, "solution", name)
        variables = [
            self.unknown(n, each, place("unknowns", n)) for n, each in spec.unknowns.items()
        ]
        formulas, mistakes = compile_system(
            name, spec, {v.name: v.kind for v in variables}, self.scope, place
        )
        for used in sorted(formulas[variables[0].name].names):
            self.refuse_hidden(used, "used in the solution", place())
        explain, silence = (self.prose(text, place("explain")) for text in (spec.explain, ""))
        return [
            Step(
                *(each.name, each.symbol, each.kind, each.unit, place(), formulas[each.name]),
                also=[],
                mistakes=[] if index else mistakes,
                explain=silence if index else explain,
            )
            for index, each in enumerate(variables)
        ]

    def unknown(self, name: str, spec: UnknownSpec, place: Place) -> Variable:
        check_name(name, place)
        ask, text = self.spec.ask.get(name), spec.unit
        difference = spec.difference or (ask.difference if ask else looks_like_difference(name))
        with located(place, name):
            kind = kind_of_unit(parse_unit(text), difference)
            if spec.difference and kind.dimension != TEMPERATURE:
                raise ValueError("this is not a temperature. Remove 'difference'.")
        unit = self.asked_unit(name, kind) or unit_for(kind, text, self.system, self.options.units)
        return Variable(name, symbol(name, spec.symbol, place), kind, unit, place)

    def asked_unit(self, name: str, kind: Kind) -> Unit | None:
        """For a step whose kind is declared, and not worked out from a formula."""
        if not (ask := self.spec.ask.get(name)) or not ask.unit:
            return None
        with located(self.place("ask", name), name):
            if parse_unit(ask.unit).dimension != kind.dimension:
                raise KindError(f"the unknown is {kind}. Ask for it in such a unit.")
        return unit_for(kind, ask.unit, self.system, self.options.units)

    def customary_unit(self, name: str, formula: Formula, usual: Unit) -> Unit:
        formulas = [*(step.formula for step in self.steps.values()), formula]
        for chapter in chapters_of(called for each in formulas for called in each.definitions):
            for start, text in chapter.us_units.items():
                if name.startswith(start) and parse_unit(text).dimension == usual.dimension:
                    return parse_unit(text)
        return usual

    def mistaken(self, text: str, kind: Kind, place: Place) -> Formula:
        """A mistake may well have the wrong dimension, but it must be of the right sort."""
        formula, own = self.scope.formula(text, "this mistake", place, kind)
        if own.sort != kind.sort:
            require_kind(own, kind, "this mistake", place)
        return formula

    def stepless(self, name: str, spec: AskSpec) -> Step:
        place = partial(self.place, "ask", name)
        step = step_behind(
            name, spec, self.prose(spec.explain, place("explain")), self.scope, place
        )
        for used in sorted(step.formula.names):
            self.refuse_hidden(used, "used in a condition", place())
        return step

    def ask(self, name: str, spec: AskSpec, form: Form | None) -> Ask:
        step, place = self.steps[name], self.place("ask", name)
        choices = spec.choices or (["yes", "no"] if step.kind == TRUTH else [])
        if step.kind == TRUTH and sorted(choices) != ["no", "yes"]:
            raise UnsoundProblem(f"'{name}' is a condition, so its choices are [yes, no].", place)
        if not form and (step.kind.sort == "number") == (len(choices) > 1):
            fix = "Remove 'choices'." if len(choices) > 1 else "List two or more 'choices'."
            raise UnsoundProblem(f"'{name}' gives {step.kind}. {fix}", place)
        if spec.difference and step.formula.tree.op == "table" and step.kind.is_absolute:
            message = f"the table gives '{name}' as a temperature. Start its heading with 'dT'."
            raise UnsoundProblem(message, place)
        if spec.difference and step.kind.dimension != TEMPERATURE:
            raise UnsoundProblem(f"'{name}' is not a temperature. Remove 'difference'.", place)
        with located(place, name):
            tolerance = parse_tolerance(spec.tolerance, step.unit) if spec.tolerance else None
        terms_place = self.place("ask", name, "in_terms_of")
        return Ask(
            *(name, step.symbol, step.kind, step.unit, place),
            form=form or (Form.CHOICE if choices else Form.NUMBER),
            prompt=self.sheet_prose(spec.prompt, place),
            points=spec.points,
            tolerance=tolerance or self.options.tolerance,
            either_sign=spec.either_sign,
            choices=choices,
            same_as_given=spec.same_as_given,
            options=[
                Option(n, self.sheet_prose(o.text, self.place("ask", name, "options", n)), o.say)
                for n, o in enumerate(spec.options)
            ],
            select_all=spec.select == "all",
            terms=compile_terms(step, spec.in_terms_of, self.scope.variables, terms_place)
            if spec.in_terms_of
            else (),
            both_signs=spec.both_signs,
        )

    def condition(self, index: int, text: str) -> Condition:
        place = self.place("require", index)
        return Condition(self.scope.formula_giving(TRUTH, text, text, place), place)

    def example(self, index: int, spec: ExampleSpec) -> Example:
        def data(
            key: str, texts: dict[str, str], known: Mapping[str, Variable]
        ) -> dict[str, Datum]:
            found = {}
            for name, text in texts.items():
                with located(self.place("examples", index, key, name), name):
                    if name not in known:
                        raise ValueError(
                            f"no such name belongs under '{key}'. {suggestion(name, known)}"
                        )
                    ask = self.spec.ask.get(name)
                    found[name] = (
                        flags_of(text, len(ask.options))
                        if ask and ask.options
                        else read_datum(text, known[name])
                    )
            return found

        place = self.place("examples", index)
        with located(place, "tolerance"):
            tolerance = parse_tolerance(spec.tolerance) if spec.tolerance else None
        given = data("given", spec.given, {**self.givens, **self.properties})
        return Example(given, data("expect", spec.expect, self.steps), tolerance, place)
