import pytest

from grader.authoring.audit import audit
from tests.support import HEATER, compiled


def drawing_fault(curve, log=""):
    plot = f"plots: {{kind: along, to: 1 m, {log}curves: {{y: '{curve}'}}}}"
    return audit(compiled(HEATER + plot), 3).faults.get("drawing")


@pytest.mark.parametrize(
    ("curve", "log"),
    [("sqrt(-1 - x / (1 m))", ""), ("x / (x - x)", ""), ("-1 - x / (1 m)", "log: y, ")],
)
def test_a_curve_that_leaves_no_trace_is_a_fault(curve, log):
    assert "line 17: the curve of 'y' cannot be computed" in drawing_fault(curve, log)


def test_a_curve_may_have_a_gap():
    assert drawing_fault("(1 m) / x") is None
