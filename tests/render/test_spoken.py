"""What a screen reader says for an equation."""

import pytest

from grader.render.spoken import maths_spoken


@pytest.mark.parametrize(
    ("latex", "words"),
    [
        (r"\mathrm{Re}_D^{1/2} k", "Re sub D to the power 1 divided by 2 end power k"),
        (r"\int_0^L h(x)", "integral from 0 to L of h open paren x close paren"),
        (r"\frac{a}{b} c", "fraction a over b end fraction c"),
        (r"\frac{a}{b c}", "fraction a over b c end fraction"),
        (r"\dot{m} T_{out}^2", "m dot T sub out squared"),
        (r"T_{n+1} - q''", "T sub n plus 1 end sub minus q double prime"),
        (r"\sqrt{a} b", "square root of a end root b"),
        (r"\overline{a b}", "group a b end group bar"),
        (
            r"\begin{cases} a & x < 5 \\ b & \text{otherwise} \end{cases}",
            "case 1: a, when x is less than 5; case 2: b, otherwise; end cases",
        ),
        (
            r"\begin{aligned} a &= b \\ &= c \end{aligned}",
            "row 1: a equals b; row 2: equals c; end rows",
        ),
    ],
)
def test_each_piece_says_where_it_ends(latex, words):
    assert maths_spoken(latex) == words
