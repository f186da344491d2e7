"""The headers of a schedule to fill in."""

from waler.base.errors import InputError
from waler.base.text import did_you_mean, join_words
from waler.evaluate.interpret.wording import Wording
from waler.language.plan.plan import Plan


def template_headers(plan: Plan, kind: str | None, system: str | None) -> list[str]:
    """The facts that one kind of job sets or asks for, or that any kind does."""
    if not plan.templates or (kind is not None and kind not in plan.templates):
        cause = f"There is no kind of job '{kind}'.{did_you_mean(kind, plan.templates)} " if kind else ""
        raise InputError(f"{cause}Edition {plan.edition.name} has {join_words(plan.templates) or 'no job templates'}.")
    templates = [each for name, each in plan.templates.items() if kind in (None, name)]
    parts: dict[str, list[str]] = {}
    for name in dict.fromkeys(name for each in templates for name in (*dict(each.sets), *each.asks)):
        unit = Wording(plan, system).unit(plan.facts[name])
        parts.setdefault(name.partition(".")[0], []).append(f"{name} ({unit})" if unit else name)
    return ["name", *(header for headers in parts.values() for header in headers)]
