import pytest

from grader.render.figure_labels import maths_runs


@pytest.mark.parametrize(
    ("latex", "level", "below"),
    [
        (r"T_\text s", "T", "s"),
        (r"T_\mathrm s A", "TA", "s"),
        (r"T_\text {in}", "T", "in"),
        (r"T_{\mathrm{a{b}}}", "T", "ab"),
        (r"R_12", "R2", "1"),
        (r"h_\infty A_s", "hA", "∞s"),
        (r"\text{a\_b}", "a_b", ""),
    ],
)
def test_a_subscript_ends_where_latex_ends_it(latex, level, below):
    runs = maths_runs(latex)
    texts = ["".join(run.text for run in runs if run.below == low) for low in (False, True)]
    assert texts == [level, below]
