import pytest

from tests.lti_support import DUE, Linked
from tests.mock_lms import MockLms
from tests.term_support import Term


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path, "assistants: [{name: Sample TA, email: ta@example.edu, sections: [002]}]")
    term.build("hw1", DUE)
    return term


@pytest.fixture
def lms(request):
    with MockLms(getattr(request, "param", "moodle")) as lms:
        yield lms


@pytest.fixture
def site(term, lms):
    return Linked(term, lms)
