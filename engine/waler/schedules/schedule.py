"""A table with its results, a chunk at a time."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import polars as pl

from waler.base.errors import InputError
from waler.evaluate.facts.job import Element
from waler.evaluate.fast.cases import Cases
from waler.evaluate.fast.frames import BAD_INPUT, STATUS, answers, interpreted, verify_fits_a_cell
from waler.evaluate.interpret.answer import Answer, verify_name
from waler.evaluate.interpret.expressions import remarks_on
from waler.evaluate.interpret.findings import DETERMINED, FAIL, INCOMPLETE, NEEDS_INPUT, UNDETERMINED
from waler.evaluate.interpret.scope import checks_under
from waler.evaluate.interpret.wording import Wording
from waler.language.values import Given
from waler.schedules.account import Account
from waler.schedules.cells import FactCells
from waler.schedules.headers import Headers, added_headers
from waler.schedules.heading import groups_above, rows_above, with_units_row
from waler.schedules.reading import read_table
from waler.schedules.rows import Rows
from waler.schedules.summary_lines import SummaryLines
from waler.schedules.table import Chunk
from waler.schedules.verdicts import SCHEMA, fails, tidied, verdicts

_ERRORS_KEPT = 5
_REMARKS_TOLD = 10


class Schedule:
    """With `values` it gives those; without, verdicts. `shared` holds what all rows have in common."""

    def __init__(
        self, known: Headers, path: str, sheet: str | None, shared: Element, values: Sequence[str], system: str | None
    ) -> None:
        plan = known.names.plan
        for name in values:
            verify_name(plan, name)
            verify_fits_a_cell(plan, name)
        checks_under(plan, shared.only)
        self._plan, self._path, self._shared, self._system = plan, path, shared, system
        self._values = list(dict.fromkeys(values))
        self._table = table = with_units_row(path, read_table(path, sheet, known), known)
        self.marked = table.marked
        self.warnings = [*table.warnings, *rows_above(path, table, known)]
        """More are added as the rows are read."""
        self.fact_columns = known.columns(path, table.headers, groups_above(table, known))
        self.account = Account(path, table, known, self.fact_columns, shared.facts)
        attested = {f"attested {section}": statement for section, statement in shared.attested.written.items()}
        self._remarks = dict.fromkeys(remarks_on(shared.facts | attested).values())
        """Why words of the job, or of a cell, counted for nothing."""
        self._rows = Rows(path, table, known, self.fact_columns, self.account.suspects)
        self._cells = FactCells(plan, path, self.fact_columns, shared.facts)
        added = [header for name in self._values for header in self._value_headers(name)]
        added = added or [*SCHEMA, *["only"] * bool(shared.only)]
        self.own_width = len(table.headers)
        closing = ["error", *["caution"] * bool(plan.edition.caution)]
        self.headers = [*table.headers, *added_headers(table.headers, [*added, *closing])]
        self.ratio_places = [
            self.own_width + place for place, header in enumerate(added) if header in ("ratio", *plan.checks)
        ]
        self.summary_lines = SummaryLines(plan)
        self._done = 0
        self.counts: Counter[str] = Counter()
        """The rows so far, by outcome."""
        self.first_errors: list[tuple[int, str]] = []

    def _value_headers(self, name: str) -> list[str]:
        quantity = self._plan.quantity(name)
        unit = "" if quantity.kind == "check" else Wording(self._plan, self._system).unit(quantity)
        return [f"{name} ({unit})" if unit else name, f"{name} status", f"{name} section"]

    def results(self, advance: Callable[[int], None]) -> Iterator[pl.DataFrame]:
        """Frames whose columns go with `headers`. `advance` is told of the rows that are done."""
        for whole in self._table.chunks:
            chunk, elements = self._rows.sorted_out(whole)
            if chunk.cells.height:
                added = self._added(chunk, elements, advance)
                self._done += chunk.cells.height
                yield chunk.cells.hstack([each.alias(str(place)) for place, each in enumerate(added, self.own_width)])
        self.warnings += [*self.account.warnings(), *self._rows.warnings(), *islice(self._remarks, _REMARKS_TOLD)]
        if len(self._remarks) > _REMARKS_TOLD:
            self.warnings.append("further cells hold words that count for nothing. Mend these, and run it again.")
        if not self.counts:
            cause = "has no row that gives a fact" if self._done else "has no rows under its header"
            raise InputError(f"{self._path}: {cause}. Add one for each element.")

    def _added(self, chunk: Chunk, elements: pl.Series | None, advance: Callable[[int], None]) -> list[pl.Series]:
        """A row that is not among the `elements` gets blank cells."""
        if elements is None:
            return self._results(chunk, pl.int_range(chunk.cells.height, eager=True), advance)
        return _spread(self._results(chunk.filtered(elements), elements.arg_true(), advance), elements)

    def _results(self, chunk: Chunk, places: pl.Series, advance: Callable[[int], None]) -> list[pl.Series]:
        """`places` says where each row stands in the chunk that it came from."""
        self.account.look_over(chunk)
        columns, faults = self._cells.read(chunk)
        rows = chunk.cells.height
        errors = pl.repeat(None, rows, dtype=pl.String, eager=True) if faults is None else faults
        good = errors.is_null()
        if faults is not None:
            columns = {name: each._replace(faults=None).filtered(good) for name, each in columns.items()}
            bad = (~good).arg_true()[: _ERRORS_KEPT - len(self.first_errors)]
            self.first_errors += [(self._done + places[row] + 1, errors[row]) for row in bad]
        self.account.count_blanks(columns)
        for facts in (facts for each in columns.values() for facts in each.readings):
            if len(self._remarks) <= _REMARKS_TOLD:
                self._remarks |= dict.fromkeys(remarks_on(facts).values())
        cases = Cases(self._plan, columns, self._shared.facts, errors.null_count())
        self.summary_lines.count(cases)
        if self._values:
            frames = [self._answers(cases, name) for name in self._values]
            added, outcomes = [series for frame in frames for series in frame], self._outcomes(cases, frames)
            statuses = range(1, len(added), 3)
            advance(rows)
        else:
            added = verdicts(cases, self._shared, advance).get_columns()
            outcomes, statuses = Counter(dict(added[0].value_counts().iter_rows())), range(1)
            if self._shared.only:
                added.append(pl.repeat(", ".join(self._shared.only), cases.rows, dtype=pl.String, eager=True))
            advance(rows - cases.rows)
        self.counts += outcomes + Counter({BAD_INPUT: rows - cases.rows})
        if faults is not None:
            added = _spread(added, good)
            added = [each.fill_null(BAD_INPUT) if place in statuses else each for place, each in enumerate(added)]
        caution = " ".join(self._plan.edition.caution.split())
        return [*added, errors, *([pl.repeat(caution, rows, dtype=pl.String, eager=True)] if caution else [])]

    def _answers(self, cases: Cases, name: str) -> pl.DataFrame:
        found = answers(cases, name, self._system, sections=True)
        if name in self._plan.checks and self._plan.is_attestation(name) and cases.rows:
            found = self._with_statements(cases, name, found)
        if isinstance(found["value"].dtype, pl.List):
            return found.with_columns(_as_text(pl.col("value")))
        return found.with_columns(tidied(pl.col("value"))) if found["value"].dtype == pl.Float64 else found

    def _with_statements(self, cases: Cases, name: str, found: pl.DataFrame) -> pl.DataFrame:
        def cells_for(facts: dict[str, Given]) -> tuple[object, ...]:
            answer = Answer(self._plan, name, facts, self._system, self._shared.attested)
            return answer.value, answer.status, answer.section

        return interpreted(cases, name, found, pl.int_range(cases.rows, eager=True), cells_for)

    def _outcomes(self, cases: Cases, frames: list[pl.DataFrame]) -> Counter[str]:
        rows = frames[0].height
        failed = still_open = pl.repeat(False, rows, eager=True)
        for name, frame in zip(self._values, frames, strict=True):
            determined, value = frame["status"] == pl.Series([DETERMINED], dtype=STATUS), pl.col("value")
            still_open = still_open | ~determined
            if name in self._plan.checks:
                broken = ~value if frame["value"].dtype == pl.Boolean else fails(value)
                failed = failed | (determined & frame.select(broken.fill_null(True)).to_series())
                failed = self._with_partial_failures(cases, name, frame, failed)
        failures, incomplete = int(failed.sum()), int((still_open & ~failed).sum())
        return Counter({DETERMINED: rows - failures - incomplete, FAIL: failures, INCOMPLETE: incomplete})

    def _with_partial_failures(self, cases: Cases, name: str, frame: pl.DataFrame, failed: pl.Series) -> pl.Series:
        """A check has no ratio while one of its cases is open, but fails all the same if another does."""
        unsettled = frame["status"].is_in([NEEDS_INPUT, UNDETERMINED]).arg_true()
        if len(self._plan.keys_of(name)) == 1 or unsettled.is_empty():
            return failed

        def cells_for(facts: dict[str, Given]) -> tuple[bool]:
            check = Answer(self._plan, name, facts, None).check
            return (check is not None and check.status == FAIL,)

        return failed | interpreted(cases, name, failed.to_frame(), unsettled, cells_for).to_series()


def _as_text(lists: pl.Expr) -> pl.Expr:
    """In brackets, as a schedule reads a list: [8, 30.5]."""
    items = lists.list.eval(tidied(pl.element()).cast(pl.String).str.strip_suffix(".0"))
    return pl.format("[{}]", items.list.join(", ")).alias("value")


def _spread(columns: list[pl.Series], rows: pl.Series) -> list[pl.Series]:
    """Columns that hold only the chosen `rows`, with a null put in for each of the others."""
    places = pl.select(pl.when(rows).then(rows.cum_sum().cast(pl.Int64) - 1)).to_series()
    return [series.gather(places) for series in columns]
