"""A solution's captions, legends and notes suit its problem."""

from grader.render.worked import worked_solution
from grader.variants.draws import draw
from grader.variants.sheet import PosedProblem
from tests.support import HEATER, compiled

SWEEP = """plots:
  - {kind: sweep, of: T_s, against: A, from: 1 m^2, to: 3 m^2, for: {T_out: [50 degC, 100 degC]}}
"""
SLAB = """id: slab
given: {L: 2 m, T_s: 20 degC}
statement: A slab of {{ L }} at {{ T_s }}.
solution: {half: L / 2}
ask: {half: half of it}
"""
ALONG = "plots: [{kind: along, to: 1 m, curves: {T: T_s}}]"
CONCEPT = "id: why\nstatement: A slab.\nask: {why: {prompt: Say why., by_hand: true}}"


def worked(text, units=None):
    problem = compiled(text, units=units)
    return worked_solution(PosedProblem(problem, draw(problem, ("1",)).variant))


def test_a_plot_is_described_by_its_axes_and_curves():
    [plot] = worked(HEATER + SWEEP).plots
    said = " ".join(plot.description.split())
    assert said.startswith("Plot of T sub s (°C) from ")
    assert "against A (m²) from 1 to 3. Curves: T sub out = 50 °C; T sub out = 100 °C." in said
    assert plot.alt == "All other givens are held fixed. The dot marks this problem."


def test_a_legend_follows_the_assignments_units():
    legend = " ".join(worked(HEATER + SWEEP, "us").plots[0].data.decode().split())
    assert ("122 °F" in legend, "212 °F" in legend, "°C" in legend) == (True, True, False)


def test_a_caption_speaks_of_a_flow_only_where_there_is_one():
    captions = [worked(text + ALONG).plots[0].alt for text in (HEATER, SLAB)]
    assert captions == ["Variation along the flow.", "Variation with position."]


def test_conversion_factors_are_mentioned_only_with_numbers():
    assert [bool(worked(text, "us").units_note) for text in (HEATER, CONCEPT)] == [True, False]
