"""`waler solve`: the limit of one fact."""

import click

from waler.apps.cli import options, status
from waler.apps.cli.basis import show_caution, show_missing, show_notes
from waler.apps.cli.inputs import chosen_element, open_inputs
from waler.apps.cli.page import BAD, BOLD, WARNING, Page
from waler.apps.cli.terminal import say_json
from waler.base.errors import InputError
from waler.base.text import join_words
from waler.evaluate.interpret.expressions import remarks_on
from waler.evaluate.interpret.findings import DETERMINED, NEEDS_INPUT
from waler.evaluate.interpret.wording import value_text
from waler.evaluate.solve import solution as solver
from waler.evaluate.solve.solution import NO_LIMIT, NONE_PASSES, Solution
from waler.language.plan.plan import Plan

_EXIT = {DETERMINED: status.OK, NO_LIMIT: status.OK, NONE_PASSES: status.FAILED}
_EXACTLY = 13


@click.command()
@click.argument("name", metavar="FACT")
@options.overrides_argument
@click.option("--max", "greatest", is_flag=True, help="Find the greatest value that passes.")
@click.option("--min", "least", is_flag=True, help="Find the least value that passes.")
@click.option("--check", "checks", metavar="NAME", multiple=True, help="Hold it to this check, or this part's, only.")
@options.element_options
def solve(
    name: str,
    overrides: tuple[str, ...],
    greatest: bool,
    least: bool,
    checks: tuple[str, ...],
    job: str | None,
    element: str | None,
    edition: str | None,
    spec: str | None,
    units: str | None,
    as_json: bool,
) -> None:
    """Find how far a fact can go before a check that depends on it fails.

    The answer is rounded to the safe side. For a fact with choices, it lists those that pass.
    """
    if greatest and least:
        raise InputError("Give --max or --min, not both. Either one lists every passing interval.")
    raw, plan, system = open_inputs(job, edition, spec, units)
    goal = "max" if greatest else "min" if least else None
    chosen = chosen_element(plan, raw, element, overrides)
    solution = solver.solve(plan, chosen, name, goal, checks, system)
    if as_json:
        say_json(solution.to_dict())
    else:
        _show(solution, plan, system, [text for fact, text in remarks_on(chosen.facts).items() if fact != name])
    raise click.exceptions.Exit(_EXIT.get(solution.status, status.OPEN))


def _show(solution: Solution, plan: Plan, system: str | None, notes: list[str]) -> None:
    page = Page()
    page.text(
        _headline(solution), style={status.OK: BOLD, status.FAILED: BAD}.get(_EXIT.get(solution.status, -1), WARNING)
    )
    show_caution(page, plan)
    if solution.governed_by:
        label = "Nearest to passing, it fails" if solution.status == NONE_PASSES else "Governs"
        page.field(label, f"{plan.quantity(solution.governed_by).label} ({solution.governed_by})")
    ends = ([value_text(end, solution.unit, _EXACTLY) for end in interval] for interval in solution.intervals)
    page.field("Passes", "; ".join(low if low == high else f"from {low} to {high}" for low, high in ends))
    page.field("Held to", ", ".join(solution.checks))
    show_missing(page, plan, solution.missing, system)
    show_notes(page, plan, notes)
    page.gap()
    page.text(f"Edition {solution.edition}. Other checks were not made: `waler check` gives the verdict.")


def _headline(solution: Solution) -> str:
    name, upper = solution.name, solution.goal == "max"
    gaps = ", but some values on the way fail" * (len(solution.intervals) > 1)
    if solution.choices:
        return f"{name} passes as {join_words((value_text(choice, '') for choice in solution.choices), 'or')}"
    if solution.status == DETERMINED:
        return f"{name} {'<=' if upper else '>='} {value_text(solution.value, solution.unit, _EXACTLY)}{gaps}"
    if solution.status == NO_LIMIT:
        return f"{name} has no {'upper' if upper else 'lower'} limit within its plausible range{gaps}"
    if solution.status == NONE_PASSES:
        return f"No value of {name} passes"
    return f"{name}: needs input" if solution.status == NEEDS_INPUT else f"No check of this job depends on {name}"
