"""`waler eval` and `waler explain`: one value or one check."""

import click

from waler.apps.cli import options, status
from waler.apps.cli.basis import MET, amendments_text, show_caution, show_missing, show_notes, with_values
from waler.apps.cli.inputs import chosen_element, open_inputs
from waler.apps.cli.page import BAD, BOLD, WARNING, Page
from waler.apps.cli.terminal import say_json
from waler.apps.cli.tree import Tree
from waler.base.numbers import show_ratio
from waler.evaluate.interpret.answer import Answer, verify_name
from waler.evaluate.interpret.checks import governing_case
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import DETERMINED, FAIL, NOT_APPLICABLE, Sides, status_of
from waler.evaluate.interpret.summary import in_words
from waler.evaluate.interpret.trace import Trace
from waler.evaluate.interpret.tracer import Tracer
from waler.evaluate.interpret.wording import Wording, value_text
from waler.language.values import Declined

_STYLES = {status.OK: BOLD, status.FAILED: BAD, status.OPEN: WARNING}


@click.command("eval")
@click.argument("name")
@options.overrides_argument
@options.element_options
def evaluate(
    name: str,
    overrides: tuple[str, ...],
    job: str | None,
    element: str | None,
    edition: str | None,
    spec: str | None,
    units: str | None,
    as_json: bool,
) -> None:
    """Work out one value, or the ratio of one check.

    With too few facts, it lists those that it needs. `waler search` finds names.
    """
    question = _Question(name, overrides, job, element, edition, spec, units)
    if as_json:
        say_json(question.answer.to_dict())
    else:
        question.show_result()
        question.show_parts()
        question.show_conditions()
        question.show_basis()
    raise click.exceptions.Exit(question.status)


@click.command()
@click.argument("name")
@options.overrides_argument
@options.element_options
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Follow ingredients only N steps down.")
@click.option("--verbose", "-v", is_flag=True, help="Show the working values too.")
def explain(
    name: str,
    overrides: tuple[str, ...],
    job: str | None,
    element: str | None,
    edition: str | None,
    spec: str | None,
    units: str | None,
    as_json: bool,
    depth: int | None,
    verbose: bool,
) -> None:
    """Trace one value or check, with the commentary.

    Each step gives its formula, the numbers put into it, its result and its section.
    """
    question = _Question(name, overrides, job, element, edition, spec, units)
    answer, page = question.answer, question.page
    if as_json:
        provisions = (question.plan.provisions[section] for section in answer.sections)
        commentary = {each.section: each.commentary.text for each in provisions if each.commentary}
        say_json({**answer.to_dict(), "commentary": commentary})
    else:
        question.show_result()
        tree = Tree(page, question.trace(), depth, verbose)
        page.gap()
        tree.show()
        question.show_basis()
        for section in answer.sections if depth is None else tree.sections or answer.sections:
            provision = question.plan.provisions[section]
            if provision.commentary:
                page.block(f"Commentary on {section} {provision.title}", provision.commentary.text)
    raise click.exceptions.Exit(question.status)


class _Question:
    def __init__(
        self,
        name: str,
        overrides: tuple[str, ...],
        job: str | None,
        element: str | None,
        edition: str | None,
        spec: str | None,
        units: str | None,
    ) -> None:
        raw, self.plan, self.system = open_inputs(job, edition, spec, units)
        verify_name(self.plan, name)
        chosen = chosen_element(self.plan, raw, element, overrides)
        self.facts = chosen.facts
        self.answer = Answer(self.plan, name, self.facts, self.system, chosen.attested)
        self.page = Page()

    @property
    def status(self) -> int:
        if self.answer.check and self.answer.check.status == FAIL:
            return status.FAILED
        return status.OK if self.answer.status == DETERMINED else status.OPEN

    def trace(self) -> Trace:
        evaluator, name = Evaluator(self.plan, self.facts), self.answer.name
        key = governing_case(evaluator, name) if name in self.plan.checks else name
        return Tracer(evaluator, Wording(self.plan, self.system)).trace(key)

    def show_result(self) -> None:
        answer, page, check = self.answer, self.page, self.answer.check
        page.heading(self._headline(), _STYLES[self.status])
        show_caution(page, self.plan)
        source = answer.governed_by or (check.section if check else None)
        if answer.name in self.facts and not isinstance(self.facts[answer.name], Declined):
            source = "the facts given"
        label = self.plan.quantity(answer.name).label
        page.text(f"{label}{f', by {source}' if source else ''} (edition {answer.edition})")
        if check:
            if check.demand is not None:
                demand, capacity = (value_text(side, check.unit) for side in (check.demand, check.capacity))
                page.text(f"Demand {demand}, capacity {capacity}")
            page.field("Governing case", check.case)
            page.field("Cases", self._cases())
            page.field("Attested", check.statement)
        page.field("Reason", answer.reason)
        show_missing(page, self.plan, answer.missing, self.system)

    def _headline(self) -> str:
        answer, check = self.answer, self.answer.check
        if check and check.ratio is not None and answer.status == DETERMINED:
            return f"{answer.name} = {show_ratio(check.ratio)} ({check.status})"
        if check or answer.status != DETERMINED or isinstance(answer.value, dict):
            return f"{answer.name}: {in_words(check.status if check else answer.status)}"
        return f"{answer.name} = {value_text(answer.value, answer.unit)}"

    def _cases(self) -> str:
        evaluator, texts = Evaluator(self.plan, self.facts), []
        for key in self.plan.keys_of(self.answer.name):
            whole = evaluator.find(key)
            for index, finding in enumerate(whole.items or (whole,)):
                word, ratio = status_of(finding)
                rated = isinstance(finding.outcome, Sides) and finding.outcome.capacity > 0
                case = ", ".join(
                    filter(None, (self.plan.steps[key].case, whole.item_name(index) if whole.items else ""))
                )
                if word != NOT_APPLICABLE:
                    texts.append(f"{case}: {show_ratio(ratio) if rated else in_words(word)}")
        return "; ".join(texts) if len(texts) > 1 else ""

    def show_parts(self) -> None:
        """The results of a record, one to a line."""
        record, fields = self.answer.value, self.plan.quantity(self.answer.name).fields
        if isinstance(record, dict):
            self.page.heading("Results")
            self.page.table([(each.name, value_text(**record[each.name]), each.label) for each in fields])

    def show_conditions(self) -> None:
        if conditions := self.answer.conditions:
            self.page.heading("Conditions")
            self.page.table([(MET[each["met"]], each["section"], each["condition"]) for each in conditions])

    def show_basis(self) -> None:
        answer, page = self.answer, self.page
        show_notes(page, self.plan, (note for note in answer.notes if note != answer.reason))
        page.gap()
        page.field("Assumed", ", ".join(with_values(self.plan, self.facts, answer.assumed, self.system)))
        page.field("Amendments", amendments_text(self.plan, answer.amendments))
