"""What the rules say beside a verdict: alerts, lines of the summary, and notes on worst ratios."""

from collections.abc import Iterator
from functools import cached_property

from waler.base.sections import sort_key
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.scope import in_scope
from waler.evaluate.interpret.summary import Line
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.types import Note

_BEYOND_ALL = 1e30
"""Stands for a ratio that could be any size."""


class Remarks:
    """They have an interpreter of their own, so that what they read does not count as used or assumed."""

    def __init__(self, evaluator: Evaluator, only: tuple[str, ...], wording: Wording) -> None:
        self._plan = evaluator.plan
        self._wording = wording
        self._only = only
        self.evaluator = evaluator.for_remarks(only)

    @property
    def lines(self) -> list[Line]:
        labelled = ((note, text) for note, text in self.said if note.label)
        lines = (Line(note.label, text.removesuffix("."), note.kind == "alert") for note, text in labelled)
        return list(dict.fromkeys(lines))

    @property
    def notes(self) -> list[str]:
        return [f"{note.section}: {text}" for note, text in self.said if note.kind != "summary"]

    @cached_property
    def said(self) -> list[tuple[Note, str]]:
        """Each that is shown, with its values put in."""
        shown = (note for note in self._candidates() if self._holds(note))
        return [(note, " ".join(self._wording.filled(note.text, self.evaluator.find).split())) for note in shown]

    def _candidates(self) -> Iterator[Note]:
        """A worst ratio keeps to the job's `only` by its checks, and a line of the summary speaks of the whole job."""
        plan = self._plan
        for section in sorted(plan.notes, key=sort_key):
            for note in plan.notes[section]:
                if note.is_aside or (note.kind == "alert" and in_scope(plan, self._only, [section])):
                    yield note

    def _holds(self, note: Note) -> bool:
        """A worst ratio that is in doubt lies somewhere above the greatest that is known."""
        truth, read = self.evaluator.read_by(note.test)
        found = {key: self.evaluator.find(key).opinion for key in read if key in note.opinions}
        doubts = {key: opinion for key, opinion in found.items() if opinion and opinion.doubt}
        if isinstance(truth, bool) or not doubts:
            return truth is True
        highest = dict.fromkeys(doubts, _BEYOND_ALL)
        lowest = {
            key: _BEYOND_ALL if each.unbounded else each.ratios.get(each.greatest, 0.0) for key, each in doubts.items()
        }
        return all(self._holds_at(note, ratios) for ratios in (lowest, highest))

    def _holds_at(self, note: Note, ratios: dict[str, float]) -> bool:
        trial = self.evaluator.for_remarks(self._only)
        trial.findings |= {key: trial.find(key)._replace(outcome=ratio) for key, ratio in ratios.items()}
        return trial.read_by(note.test)[0] is True
