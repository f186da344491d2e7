"""What a result lacks and what it rests on, as `check`, `eval` and `explain` all tell it."""

from collections.abc import Iterable, Mapping, Sequence

from waler.apps.cli.page import BAD, WARNING, Page
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.reference.names import expected
from waler.language.plan.plan import Plan
from waler.language.values import Given

MET = {True: "met", False: "not met", None: "unknown"}


def show_caution(page: Page, plan: Plan) -> None:
    if plan.edition.caution:
        page.text(f"CAUTION: {plan.edition.caution}", style=BAD)


def show_notes(page: Page, plan: Plan, notes: Iterable[str]) -> None:
    """The caution stands beside the result, and is not told again."""
    page.items("Notes", (note for note in notes if note != plan.edition.caution))


def show_missing(page: Page, plan: Plan, names: Sequence[str], system: str | None) -> None:
    if names:
        wording = Wording(plan, system)
        page.heading("Missing facts", WARNING)
        page.table([(name, f"{plan.facts[name].label} ({expected(plan.facts[name], wording)})") for name in names])


def with_values(plan: Plan, facts: Mapping[str, Given], names: Iterable[str], system: str | None) -> list[str]:
    evaluator, wording = Evaluator(plan, facts), Wording(plan, system)
    return [f"{name} = {wording.text(evaluator.find(name).outcome, plan.steps[name].quantity)}" for name in names]


def amendments_text(plan: Plan, ids: Iterable[str]) -> str:
    return "; ".join(f"{id_} ({plan.amendments[id_].title})" if id_ in plan.amendments else id_ for id_ in ids)
