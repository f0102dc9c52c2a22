from grader.render.worked import worked_solution
from tests.support import posed_with


def test_sets_at_one_temperature_share_a_heading():
    worked = worked_solution(posed_with("wet-bulb-humidity", []))
    assert [len(each.entries) for each in worked.properties] == [3, 2, 1]
