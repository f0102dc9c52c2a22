"""The consistent set of answers that earns most, where a part has several to choose from."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from grader.marking.marker import Marker
from grader.marking.marks import RIGHT, Judgement
from grader.marking.own_work import OwnWork
from grader.units.verdicts import Verdict
from grader.variants.sheet import Part

_MAX_JUDGEMENTS = 600  # past these, only the starting sets and single swaps are tried
_TIE_BREAK = 1e-7


@dataclass(frozen=True, eq=False)
class Offer:
    """One answer to one part."""

    text: str = ""
    share: float = 1.0  # of its points that lateness leaves
    is_guess: bool = False  # at what was meant; no refused carry is allowed on top of it


Offered = TypeVar("Offered", bound=Offer)


@dataclass(frozen=True)
class Taken(Generic[Offered]):
    offer: Offered
    judgement: Judgement
    credit: float  # the share of the points that the verdict earns
    slowest: Offered  # of this answer and those that it follows from, the one that came latest

    @property
    def earned(self) -> float:
        return self.credit * self.slowest.share


@dataclass
class _Node(Generic[Offered]):
    work: OwnWork
    taken: dict[str, Taken[Offered]]
    score: float = 0.0
    children: dict[Offered, "_Node[Offered]"] = field(default_factory=dict)


class Search(Generic[Offered]):
    """Parts are known by their ask's name. Between equal sets, the earlier offers win."""

    def __init__(
        self,
        marker: Marker,
        offers: Mapping[str, Sequence[Offered]],
        worth: Mapping[str, float],
        is_generous: bool = False,
    ) -> None:
        self.marker, self.offers, self.worth, self.is_generous = marker, offers, worth, is_generous
        self.parts = marker.posed.parts_as_solved
        self.root: _Node[Offered] = _Node(marker.start, {})
        self.best: _Node[Offered] | None = None
        self.judgements = 0

    def run(self, starts: Iterable[Mapping[str, Offered]] = ()) -> dict[str, Taken[Offered]]:
        """Each of `starts` is a likely set. A part that it leaves out takes its first offer."""
        self._try({})
        if any(len(each) > 1 for each in self.offers.values()):
            for start in starts:
                self._try(start)
            self._explore(self.root)
            if self.judgements > _MAX_JUDGEMENTS:
                self._swap_singly()
        assert self.best
        return self.best.taken

    def _keep(self, node: _Node[Offered]) -> None:
        if not self.best or node.score > self.best.score + _TIE_BREAK / 100:
            self.best = node

    def _try(self, chosen: Mapping[str, Offered]) -> None:
        node = self.root
        for part in self.parts:
            name = part.ask.name
            node = self._child(node, part, chosen.get(name) or self.offers[name][0])
        self._keep(node)

    def _explore(self, node: _Node[Offered]) -> None:
        rest = self.parts[len(node.taken) :]
        if not rest:
            self._keep(node)
            return
        most = node.score + sum(self._most(part.ask.name) for part in rest)
        for offer in self.offers[rest[0].ask.name]:
            assert self.best
            if most > self.best.score + _TIE_BREAK / 100 and self.judgements <= _MAX_JUDGEMENTS:
                self._explore(self._child(node, rest[0], offer))

    def _swap_singly(self) -> None:
        for part in self.parts:
            for offer in self.offers[part.ask.name]:
                assert self.best
                self._try(
                    {n: each.offer for n, each in self.best.taken.items()} | {part.ask.name: offer}
                )

    def _most(self, name: str) -> float:
        shares = [offer.share for offer in self.offers[name] if offer.text]
        return (
            self.worth[name] * max(shares) + 2 * _TIE_BREAK * (not self.is_generous)
            if shares
            else self._blank(name)
        )

    def _blank(self, name: str) -> float:
        return self.worth[name] * max(self.marker.rules.shares(Judgement("", Verdict.BLANK)))

    def _child(self, node: _Node[Offered], part: Part, offer: Offered) -> _Node[Offered]:
        if offer not in node.children:
            self.judgements += 1
            name = part.ask.name
            marker = self.marker
            if guesses := {n for n, each in node.taken.items() if each.offer.is_guess}:
                marker = replace(marker, carrying_from=marker.carrying_from - guesses)
            judgement, work = marker.judge(node.work, part.ask, offer.text)
            credit = (max if self.is_generous else min)(self.marker.rules.shares(judgement))
            rests_on = [] if judgement.verdict == Verdict.WRONG else judgement.sources
            slowest = min(
                [offer, *(node.taken[each].slowest for each in rests_on)],
                key=lambda each: each.share,
            )
            taken = Taken(offer, judgement, credit, slowest)
            score = node.score + self.worth[name] * taken.earned
            if not self.is_generous:  # of two sets that earn the same, show the one that is right
                score += _TIE_BREAK * (
                    (judgement.verdict in RIGHT) + (judgement.verdict == Verdict.CORRECT)
                )
            node.children[offer] = _Node(work, {**node.taken, name: taken}, score)
        return node.children[offer]
