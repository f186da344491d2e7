"""What the rules say under every verdict, told once for a whole table."""

from collections import Counter

import polars as pl

from waler.base.text import join_words
from waler.evaluate.fast.cases import Cases
from waler.evaluate.fast.folding import is_constant
from waler.evaluate.fast.sharing import WORTH_SHARING
from waler.evaluate.fast.vector import run
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.summary import Line
from waler.language.plan.plan import Plan


class SummaryLines:
    """Only lines of fixed words count. One that shows a value is a row's own, and a second opinion is slow."""

    def __init__(self, plan: Plan) -> None:
        notes = (note for notes in plan.notes.values() for note in notes)
        self._notes = [note for note in notes if note.kind == "summary" and not note.opinions and "{" not in note.text]
        self._rows: Counter[int] = Counter()
        """How many have each of those lines, by its place."""

    def count(self, cases: Cases) -> None:
        if not self._notes:
            return
        rows = pl.int_range(cases.rows, eager=True)
        plain = cases.plain(rows)
        if len(plain) >= WORTH_SHARING:
            unsettled = self._count_compiled(cases, plain)
            rows = unsettled if cases.apart is None else pl.concat([unsettled, cases.apart.arg_true().cast(pl.Int64)])
        for facts, places in cases.distinct(rows.sort()) if len(rows) else ():
            evaluator = Evaluator(cases.plan, facts)
            for place, note in enumerate(self._notes):
                self._rows[place] += len(places) * (evaluator.read_by(note.test)[0] is True)

    def _count_compiled(self, cases: Cases, rows: pl.Series) -> pl.Series:
        """Gives the rows that are left to the interpreter."""
        lowering = cases.lowering()
        tests = {str(place): lowering.test(note.test) for place, note in enumerate(self._notes)}
        if not (tests := {place: test for place, test in tests.items() if not is_constant(test, False)}):
            return rows.clear()
        truths = run(cases.plan, lowering.program, tests, cases.inputs_of(rows), len(rows)).cast(pl.Boolean)
        unsettled = truths.select(pl.any_horizontal(pl.all().is_null())).to_series()
        self._rows.update({int(each.name): int(each.sum()) for each in truths.filter(~unsettled)})
        return rows.filter(unsettled)

    def lines(self) -> list[Line]:
        """Where the rows differ, each wording has its number of rows."""
        by_label: dict[str, Counter[str]] = {}
        for place, note in enumerate(self._notes):
            if self._rows[place]:
                by_label.setdefault(note.label, Counter())[note.text.removesuffix(".")] += self._rows[place]
        return [Line(label, _told(texts)) for label, texts in by_label.items()]


def _told(texts: Counter[str]) -> str:
    if len(texts) == 1:
        return next(iter(texts))
    return join_words(f"{text} in {rows:,} row{'s' * (rows > 1)}" for text, rows in texts.most_common())
