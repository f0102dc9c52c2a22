"""The formulas that an assignment needs, on one page."""

from collections.abc import Iterable
from dataclasses import dataclass

from grader.core.definitions import DEFINITIONS, Definition
from grader.core.internal_flow import laminar
from grader.formula.syntax import parse_defined
from grader.problem.model import Problem
from grader.render.equations import Printer, symbol_piece

_LEFT_SIDES = {
    "reynolds": r"\mathrm{Re}",
    "prandtl": r"\mathrm{Pr}",
    "graetz": r"\mathrm{Gz}",
    "hydraulic": "D_h",
    "area": "A_c",
    "entry": "x_h",
    "thermal": "x_t",
    "mean_velocity": "u_m",
    "bulk": "T_m",
    "mean_temperature": "T_m",
    "fanning": "C_f",
    "pressure_drop": r"\Delta p",
    "pressure_gradient": r"\Delta p/L",
    "wall_shear": r"\tau_s",
    "pump": r"\dot{W}",
    "heat": "q",
    "wall_temperature": "T_s",
    "generation": "q''",
    "outlet": r"T_{\mathrm{out}}",
    "lmtd": r"\Delta T_{\mathrm{lm}}",
    "overall": "U",
    **dict.fromkeys(("friction", "blasius", "haaland"), "f"),
}
_PRINTER = Printer(
    {"relative_roughness": symbol_piece("e/D"), "heating": symbol_piece(r"\text{heated}")}
)


@dataclass(frozen=True)
class FormulaRow:
    title: str
    latex: str
    limits: str


@dataclass(frozen=True)
class FormulaSheet:
    formulas: list[FormulaRow]
    tables: list[list[list[str]]]


def formula_sheet(problems: Iterable[Problem]) -> FormulaSheet:
    steps = [step for problem in problems for step in problem.steps.values()]
    used = {definition.name for step in steps for definition in step.formula.definitions}
    tabled = {
        n
        for n in used
        if n.startswith(("nusselt_", "friction_rect", "friction_plates", "friction_tri"))
    }
    tables = [laminar.duct_table()] if any("annulus" not in name for name in tabled) else []
    if any("annulus" in name for name in tabled):
        tables.append(laminar.annulus_table())
    order = ("flow", "balances", "friction", "laminar", "turbulent")
    definitions = sorted(
        (r for r in DEFINITIONS.values() if r.name in used - tabled),
        key=lambda r: order.index(r.compute.__module__.split(".")[-1]),
    )
    return FormulaSheet([_row(definition) for definition in definitions], tables)


def _row(definition: Definition) -> FormulaRow:
    latex = definition.latex
    if definition.formula:
        tree = parse_defined(definition.formula)
        left = next(
            (v for k, v in _LEFT_SIDES.items() if definition.name.startswith(k)), r"\mathrm{Nu}"
        )
        latex = f"{left} = {_PRINTER.latex(tree.args[2] if definition.name == 'lmtd' else tree)}"
        if definition.name == "dittus_boelter":
            latex = (
                r"\mathrm{Nu} = 0.023 \, \mathrm{Re}^{0.8} \, \mathrm{Pr}^n;"
                r" \; n = 0.4 \text{ heated, } 0.3 \text{ cooled}"
            )
    return FormulaRow(
        definition.title, latex, "; ".join(bounds.in_words for bounds in definition.ranges)
    )
