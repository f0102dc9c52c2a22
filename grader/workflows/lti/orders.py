"""What an instructor can have done about the LMS, from the command, the app or the site."""

from grader.errors import InputError
from grader.workflows.campus import CourseState
from grader.workflows.lti import registering
from grader.workflows.lti.columns import forget_column
from grader.workflows.lti.matching_by_hand import match_by_hand
from grader.workflows.lti.members import take_up_class
from grader.workflows.lti.sending import try_all_again
from grader.workflows.lti.status import dismiss_warnings

FOR_ANY_TEACHER = ("match", "forget", "dismiss", "retry")  # the rest decide who teaches


def carry_out(state: CourseState, order: str, code: str = "", student: str = "") -> str:
    """Says what was done. Raises InputError."""
    root = state.course.root
    match order:
        case "admit":
            said = f"{registering.admit(root, code).name} is admitted. Open it again in the LMS."
        case "shut-out":
            said = f"{registering.shut_out(root, code).name} is no longer admitted."
        case "remove":
            said = f"{registering.remove_platform(root, code).issuer} is no longer registered."
        case "match":
            said = match_by_hand(state, code, student)
        case "forget":
            said = f"That column of {forget_column(root, code).homework} is forgotten."
        case "dismiss":
            said = f"Those warnings about {dismiss_warnings(root, code).homework} are dismissed."
        case "retry":
            try_all_again(root)
            said = "The site will try again at once. Reload this page in a moment."
        case _:
            raise InputError("nothing was asked for.")
    take_up_class(state)
    return said
