"""Facts, values and checks: what each is, and where it is used."""

from typing import Any

from waler.base.errors import InputError
from waler.base.sections import sort_key
from waler.base.text import did_you_mean, join_words
from waler.base.units import describe
from waler.evaluate.facts.statements import EXPLICIT_FORM
from waler.evaluate.interpret.answer import envelope
from waler.evaluate.interpret.wording import Wording
from waler.evaluate.reference.rules import result_text
from waler.language.plan.plan import Plan
from waler.language.plan.types import Quantity
from waler.language.printing import by_name
from waler.language.tree import Formula, Result

_TYPES = {"flag": "yes or no", "whole": "a whole number", "text": EXPLICIT_FORM}
_MOST_CHOICES = 12


def list_facts(plan: Plan, name: str | None = None, system: str | None = None) -> dict[str, Any]:
    """Every fact, those that start with `name`, or the one fact, value or check of that name."""
    if name and is_name(plan, name):
        names = [name]
    else:
        names = sorted(fact for fact in plan.facts if fact.startswith(name or ""))
        if name and not names:
            hint = did_you_mean(name, plan.names()) or " `waler facts` lists them."
            raise InputError(f"Edition {plan.edition.name} has no fact or value named '{name}'.{hint}", name)
    wording, users = Wording(plan, system), _users(plan)
    return {**envelope(plan), "facts": [_describe(plan, each, wording, users.get(each, [])) for each in names]}


def is_name(plan: Plan, name: str) -> bool:
    return name in plan.steps or name in plan.cases


def sections_giving(plan: Plan, name: str) -> list[str]:
    return list(dict.fromkeys(rule.section for key in plan.keys_of(name) for rule in plan.steps[key].rules))


def expected(quantity: Quantity, wording: Wording) -> str:
    """What to type for a fact, in a few words."""
    if quantity.type == "list":
        return f"a list in {unit}" if (unit := wording.unit(quantity)) else "a list of numbers"
    if quantity.type == "record":
        return "the results of a procedure"
    if quantity.type != "choice":
        return _TYPES.get(quantity.type) or wording.unit(quantity) or describe(quantity.dimension)
    choices = [f'"{choice}"' for choice in quantity.choices]
    if len(choices) > _MOST_CHOICES:
        choices[_MOST_CHOICES - 1 :] = [f"others that `waler facts {quantity.name}` lists"]
    return join_words(choices, "or")


def items_text(quantity: Quantity) -> str | None:
    """What the items of a list are."""
    order = ", from the least to the greatest" * quantity.rising
    return f"one for each {quantity.item_word}{order}" if quantity.type == "list" else None


def default_text(default: Result | None, quantity: Quantity, wording: Wording) -> str | None:
    if isinstance(default, Formula) and default.constant is not None:
        return wording.text(float(default.constant), quantity)
    return None if default is None else result_text(default, by_name)


def _users(plan: Plan) -> dict[str, list[str]]:
    users: dict[str, list[str]] = {}
    for section in sorted(plan.provisions, key=sort_key):
        for name in plan.provisions[section].uses:
            users.setdefault(name, []).append(section)
    return users


def _describe(plan: Plan, name: str, wording: Wording, used_by: list[str]) -> dict[str, Any]:
    step = plan.steps[plan.keys_of(name)[0]]
    quantity = step.quantity
    return {
        "name": name,
        "label": quantity.label,
        "kind": quantity.kind,
        "type": quantity.type,
        "symbol": quantity.symbol,
        "unit": wording.unit(quantity),
        "expects": expected(quantity, wording),
        "description": quantity.description or None,
        "range": _range(quantity, wording),
        "choices": list(quantity.choices),
        "spellings": {other: choice for other, choice in quantity.spellings if other != choice},
        "default": default_text(step.default, quantity, wording),
        "cases": [plan.steps[key].case for key in plan.cases.get(name, ())],
        "computed_by": sections_giving(plan, name),
        "used_by": used_by,
        "items": items_text(quantity),
        "working": quantity.working,
        "results": [{"name": each.name, "label": each.label, "unit": wording.unit(each)} for each in quantity.fields],
    }


def _range(quantity: Quantity, wording: Wording) -> dict[str, Any] | None:
    if quantity.low is None or quantity.high is None:
        return None
    low, high = float(quantity.low), float(quantity.high)
    text = f"{wording.text(low, quantity)} to {wording.text(high, quantity)}"
    return {"low": wording.number(low, quantity), "high": wording.number(high, quantity), "text": text}
