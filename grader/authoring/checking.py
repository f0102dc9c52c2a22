"""The `check` workflow."""

from collections.abc import Sequence
from functools import partial

from grader.authoring.audit import Audit, audit
from grader.errors import InputError, Place, UnsoundProblem
from grader.parallel import in_processes
from grader.problem.loading import bank, load_problem


def check(references: Sequence[str], draws: int) -> list[Audit | InputError]:
    """An audit of each problem, or of the whole bank; an error for a file that cannot be read."""
    job = partial(_check_one, draws, len(references) == 1)  # several have one bar between them
    return in_processes(job, references or list(bank()), "Checking", least=2)


def _check_one(draws: int, shows_progress: bool, reference: str) -> Audit | InputError:
    try:
        return audit(load_problem(reference), draws, shows_progress)
    except UnsoundProblem as error:
        found = Audit(reference)
        found.fault("load", error.place or Place(reference), error.message)
        return found
    except InputError as error:
        return error
