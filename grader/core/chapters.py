"""What a chapter brings beside its functions. No other package names a chapter's quantities."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module

from grader.core.definitions import DEFINITIONS, Definition
from grader.core.drawings import Chart, Distance, Schematics
from grader.core.mistakes import MistakeRule


@dataclass(frozen=True)
class Switch:
    """What a student rightly uses in place of a call, if their own values put them elsewhere."""

    functions: str  # a regular expression
    when: str
    formula: str


@dataclass(frozen=True, eq=False)
class Chapter:
    package: str
    title: str
    source: str  # of each function that names none
    sections: Mapping[str, str]  # its modules, in teaching order, and their titles
    note: str = ""  # Markdown that heads a formula sheet
    advice: str = ""  # for authors, and never on a formula sheet
    # For steps whose name starts so, US units that replace the usual ones.
    us_units: Mapping[str, str] = field(default_factory=dict)
    mistakes: Sequence[MistakeRule] = ()
    switches: Sequence[Switch] = ()
    schematics: Sequence[Schematics] = ()
    plots: Mapping[str, Distance | Chart] = field(default_factory=dict)

    @property
    def tag(self) -> str:
        return self.package.rpartition(".")[2].replace("_", "-")

    def section(self, module: str) -> list[Definition]:
        home = f"{self.package}.{module}"
        public = (each for each in DEFINITIONS.values() if not each.is_private)
        return [each for each in public if each.compute.__module__ == home]

    @property
    def definitions(self) -> list[Definition]:
        return [each for module in self.sections for each in self.section(module)]


# In the order of a course.
TAGS = (
    *("basics", "conduction", "fins", "conduction-2d", "transient", "external-flow"),
    *("internal-flow", "free-convection", "phase-change", "exchangers", "radiation"),
    "mass-transfer",
)
# A problem that shows no sign of any chapter is taken to be of this one.
DEFAULT_TAG = "internal-flow"


def chapter(tag: str) -> Chapter:
    found: Chapter = import_module(f"grader.core.{tag.replace('-', '_')}")._CHAPTER
    return found


def chapters() -> Iterator[Chapter]:
    """Each is imported only when it is reached, so a search that ends early starts sooner."""
    return map(chapter, dict.fromkeys((DEFAULT_TAG, *TAGS)))


def chapters_of(called: Iterable[Definition], tags: Collection[str] = ()) -> list[Chapter]:
    """The chapters whose functions are called, or else those that the tags name.

    A chapter's rules know a quantity only by its name, and L or T_i means another thing in each.
    """
    homes = {each.compute.__module__.rpartition(".")[0] for each in called}
    own = [tag for tag in TAGS if f"grader.core.{tag.replace('-', '_')}" in homes]
    return list(map(chapter, own or [tag for tag in TAGS if tag in tags] or [DEFAULT_TAG]))


def all_schematics() -> Iterator[Schematics]:
    return (each for chapter in chapters() for each in chapter.schematics)


@cache
def schematics_with(template: str) -> Schematics:
    return next(each for each in all_schematics() if template in each.scenes)


def plot_kind(name: str) -> Distance | Chart | None:
    return next((each.plots[name] for each in chapters() if name in each.plots), None)


def plot_kinds() -> dict[str, Distance | Chart]:
    return {name: kind for chapter in chapters() for name, kind in chapter.plots.items()}
