"""One step of a trace, told once by the Tracer, with the places where another case puts its own numbers."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from waler.base.units import Unit
from waler.evaluate.fast.outputs import Outputs, TracedStep
from waler.evaluate.interpret.evaluator import Evaluator
from waler.evaluate.interpret.findings import NOT_APPLICABLE, Finding, Open, place
from waler.evaluate.interpret.provenance import governing_ingredient, result_of
from waler.evaluate.interpret.trace import Json
from waler.evaluate.interpret.tracer import Tracer
from waler.evaluate.interpret.wording import Wording
from waler.language import tree as t
from waler.language.plan import types as p
from waler.language.plan.plan import Plan
from waler.language.plan.walk import leaves, names_in
from waler.language.printing import Namer, Reference, condition_text, term_text, with_unit
from waler.language.values import Given


class Blanks(NamedTuple):
    """A formula or a condition that waits for its numbers."""

    pattern: str
    """For `str.format`: `{3}` is the figure of step 3. Empty where only `print_with` will do."""
    in_own_units: tuple[tuple[int, t.InUnit], ...]
    """The steps that an empirical formula takes as plain numbers. Their figures follow those of the steps."""
    print_with: Callable[[Namer], str]


class LimitTemplate(NamedTuple):
    fields: Json
    output: int
    numbers: Blanks | None


@dataclass(frozen=True, slots=True)
class Template:
    """It serves each case that takes the same decisions within this one step."""

    fields: Json
    mention: Json
    """The fields of any mention after the first."""
    ingredients: tuple[int, ...] | None
    applies: bool
    unit: Unit | None
    """None unless its value is a number."""
    unit_text: str
    """What follows a figure."""
    numbers: Blanks | None
    limits: tuple[LimitTemplate, ...]
    before_limit: int | None
    """The output, where a limit governs."""
    passes_on: int | None
    """The ingredient whose value it takes unchanged."""
    place: str | None
    lists: tuple[str, ...]
    """The fields that have to be copied, so that no two traces share one."""


class Listener(Evaluator):
    """An interpreter that notes which tests it asks."""

    def __init__(self, plan: Plan, facts: Mapping[str, Given]) -> None:
        super().__init__(plan, facts)
        self.asked: list[t.Test] = []

    def truth(self, test: t.Test) -> bool | Open:
        self.asked.append(test)
        return super().truth(test)


def prepare(
    step: TracedStep, outputs: Outputs, found: tuple[Any, ...], listener: Listener, wording: Wording
) -> Template | None:
    """From one case, whose outputs are `found`. None where the step's decisions do not settle how it is told."""
    key, planned = step.key, listener.plan.steps[step.key]
    finding, tracer = listener.find(key), Tracer(listener, wording)
    outcome, rule = finding.outcome, finding.rule
    applies = not (isinstance(outcome, Open) and outcome.status == NOT_APPLICABLE)
    if planned.quantity.kind == "check" or (applies and not isinstance(outcome, float | bool | str)):
        return None
    if rule and not _is_plain(rule):
        return None

    listener.asked.clear()
    if finding.origin != "given":
        listener.work_out(planned)
    fields, ingredients = tracer.step(key).own_fields(), tracer.ingredients(key)
    if any(step.is_open(test, found) for test in listener.asked):
        return None

    printed = _printed(finding)
    if not set(names_in(printed)) <= set(ingredients or ()):
        return None  # a name that it never read is shown as a symbol or a number, by what other steps have read

    blanks = partial(_blanks, outputs, wording)
    limited = step.limits[id(rule)] if rule and rule.limits else []
    limits = zip(fields.get("limits", ()), limited[1:], rule.limits if rule else (), strict=True)
    passes_on = governing_ingredient(listener, finding)
    return Template(
        fields=fields,
        mention=tracer.mention(key).own_fields(),
        ingredients=None if ingredients is None else tuple(outputs.steps[name].number for name in ingredients),
        applies=applies,
        unit=wording.plan.units[fields["unit"]] if isinstance(outcome, float) else None,
        unit_text=with_unit("", fields["unit"]),
        numbers=blanks(printed),
        limits=tuple(LimitTemplate(told, output, blanks(limit.formula)) for told, output, limit in limits),
        before_limit=limited[0] if finding.limit else None,
        passes_on=outputs.steps[passes_on].number if passes_on else None,
        place=place(rule) if rule else None,
        lists=tuple(name for name in ("methods", "conditions", "amendments") if name in fields),
    )


def _is_plain(rule: p.Rule) -> bool:
    """Interpolation, cases, lists and procedures are told in words that change with the numbers."""
    formulas = (leaf for leaf in leaves(rule) if isinstance(leaf, t.Formula))
    return not isinstance(rule.body, p.Grid | p.Extreme) and all(each.only_names for each in formulas)


def _printed(finding: Finding) -> t.Formula | t.Test | None:
    result = result_of(finding)
    return result if isinstance(result, t.Formula | t.Test) else None


def _blanks(outputs: Outputs, wording: Wording, printed: t.Formula | t.Test | None) -> Blanks | None:
    """None where it reads no number, and so is the same for every case."""
    if printed is None or not any(isinstance(leaf, t.Formula) and leaf.names for leaf in leaves(printed)):
        return None
    if not isinstance(printed, t.Formula):
        return Blanks("", (), partial(condition_text, printed))
    in_own_units: list[tuple[int, t.InUnit]] = []

    def blank(term: Reference) -> str:
        name = term.of if isinstance(term, t.InUnit) else term
        assert isinstance(name, t.Name)
        number = outputs.steps[name.key].number
        if isinstance(term, t.InUnit):
            if (number, term) not in in_own_units:
                in_own_units.append((number, term))
            return f"{{{len(outputs.steps) + in_own_units.index((number, term))}}}"
        return with_unit(f"{{{number}}}", wording.unit(wording.plan.steps[name.key].quantity))

    return Blanks(term_text(printed.term, blank), tuple(in_own_units), partial(term_text, printed.term))
