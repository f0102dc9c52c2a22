"""Terms for the node equations of a square grid. A problem writes the equations as a system."""

from grader.core.argument_checks import require_positive
from grader.core.basics.declaring import GENERATION_IGNORED, made
from grader.core.definitions import correlation
from grader.core.measures import Conductivity, Generation, Length, TemperatureDifference


@correlation(
    "Generation term of a node's equation",
    symbol="G",
    mistakes=[made(GENERATION_IGNORED, "0 * q_gen * dx^2 / k")],
)
def node_generation(q_gen: Generation, dx: Length, k: Conductivity) -> TemperatureDifference:
    require_positive(dx=dx, k=k)
    return q_gen * dx**2 / k
