"""Traces for a query, put together from a template for each step.

Generated code gives a case's values and decisions. Each step's own decisions pick its template, so a path through the
rules that no case has taken yet is as quick as any other, once each of its steps has been told in that way.
"""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from waler.base.numbers import show
from waler.base.units import Unit
from waler.evaluate.fast.lowering import Lowering
from waler.evaluate.fast.outputs import Outputs
from waler.evaluate.fast.scalar import compile_case
from waler.evaluate.fast.templates import Blanks, Listener, Template, prepare
from waler.evaluate.interpret.findings import Finding
from waler.evaluate.interpret.trace import Json
from waler.evaluate.interpret.wording import Wording, value_text
from waler.language.plan.types import Quantity
from waler.language.values import Given

_MOST_TEMPLATES = 2000
"""For one step."""
_DEEPEST = 60
"""Filling in recurses from step to step. The interpreter, which does not, takes longer chains."""


class _Declined(Exception):
    """The interpreter has to trace this case."""


class Traces:
    """For cases that have the same facts: `inputs`, each with the unit of its plain number."""

    def __init__(
        self,
        name: str,
        inputs: Mapping[str, tuple[Quantity, Unit | None]],
        shared: Mapping[str, Given],
        wording: Wording,
    ) -> None:
        self.inputs, self.shared, self.wording = inputs, shared, wording
        lowering = Lowering(wording.plan, inputs, (), shared)
        self.outputs = Outputs(lowering, name, inputs)
        self.steps = list(self.outputs.steps.values())
        self._case = compile_case(lowering.program, self.outputs.expressions, inputs)
        self.templates: list[dict[object, Template | None]] = [{} for _ in self.steps]
        """For each step, by its decisions."""
        self.fixed_facts: list[Json | None] = [None] * len(self.steps)
        self.fixed_figures = [""] * len(self.steps)
        """A fact that all the cases share is told once for them all."""

    def of(self, facts: Mapping[str, Any]) -> Json | None:
        """None where the interpreter has to do it."""
        found = self._case(facts)
        try:
            return None if found is None else _Case(self, found).tell(0, 0)
        except _Declined:
            return None


class _Case:
    """Fills in the templates for one case. Steps go by their numbers."""

    def __init__(self, traces: Traces, found: tuple[Any, ...]) -> None:
        self._traces, self._found = traces, found
        self._facts = traces.fixed_facts.copy()
        self._figures = traces.fixed_figures.copy()
        self._told: dict[int, tuple[Template, Json]] = {}
        self._places: dict[int, str | None] = {}
        self._has_negative = False

    def tell(self, number: int, depth: int) -> Json:
        traces, found = self._traces, self._found
        step = traces.steps[number]
        decisions = step.decisions and step.decisions(found)
        template = traces.templates[number].get(decisions) or self._prepare(number, decisions)
        fields, value = template.fields.copy(), found[number]
        if value is None:
            if template.applies:
                raise _Declined
        elif template.unit:
            shown = fields["value"] = template.unit.shown(value)
            figure = self._figures[number] = show(shown)
            fields["text"] = figure + template.unit_text
            if shown < 0:
                self._has_negative = True
        else:
            fields["value"] = value
            fields["text"] = self._figures[number] = value if type(value) is str else value_text(value, "")
        for name in template.lists:
            fields[name] = list(map(dict.copy, fields[name])) if name == "conditions" else fields[name].copy()
        if template.ingredients is not None:
            self._add_working(number, template, fields, depth)
        elif not template.lists:
            self._facts[number] = fields
            if step.is_fixed and not self._has_negative:
                # The figure first, since another thread takes the fact to mean that both are there.
                traces.fixed_figures[number] = self._figures[number]
                traces.fixed_facts[number] = fields.copy()
        return fields

    def _add_working(self, number: int, template: Template, fields: Json, depth: int) -> None:
        if depth > _DEEPEST:
            raise _Declined
        self._told[number] = template, fields
        fields["ingredients"] = ingredients = []
        for each in template.ingredients or ():
            if fact := self._facts[each]:
                ingredients.append(fact.copy())
            elif each in self._told:
                ingredients.append(_mention(*self._told[each]))
            else:
                ingredients.append(self.tell(each, depth + 1))
        if template.numbers:
            fields["numbers"] = self._numbers(template.numbers)
        if template.limits:
            self._add_limits(template, fields)
        if template.passes_on is None:
            self._places[number] = template.place
        else:
            fields["governed_by"] = self._places[number] = self._places.get(template.passes_on) or template.place

    def _add_limits(self, template: Template, fields: Json) -> None:
        assert template.unit
        fields["limits"] = []
        for told, output, numbers in template.limits:
            fields["limits"].append(limit := told.copy())
            limit["value"] = template.unit.shown(self._found[output])
            limit["text"] = show(limit["value"]) + template.unit_text
            if numbers:
                limit["numbers"] = self._numbers(numbers)
        if template.before_limit is not None:
            fields["before_limit"] = show(template.unit.shown(self._found[template.before_limit])) + template.unit_text

    def _numbers(self, blanks: Blanks) -> str:
        """A negative number can need brackets of its own, which only the printer knows."""
        wording, plain = self._traces.wording, []
        for number, term in blanks.in_own_units:
            plain.append(wording.plain(self._found[number], term, 4))
            self._has_negative |= plain[-1][0] == "-"
        if blanks.pattern and not self._has_negative:
            return blanks.pattern.format(*self._figures, *plain)
        return blanks.print_with(wording.numbers(self._findings))

    @cached_property
    def _findings(self) -> dict[str, Finding]:
        values = zip(self._traces.outputs.steps, self._found, strict=False)
        return {key: Finding(value) for key, value in values if value is not None}

    @cached_property
    def _listener(self) -> Listener:
        traces = self._traces
        own = {fact: self._found[traces.outputs.steps[fact].number] for fact in traces.inputs}
        return Listener(traces.wording.plan, {**traces.shared, **own})

    def _prepare(self, number: int, decisions: object) -> Template:
        traces = self._traces
        templates = traces.templates[number]
        if decisions not in templates and len(templates) < _MOST_TEMPLATES:
            step = traces.steps[number]
            templates[decisions] = prepare(step, traces.outputs, self._found, self._listener, traces.wording)
        if template := templates.get(decisions):
            return template
        raise _Declined


def _mention(template: Template, told: Json) -> Json:
    return {**template.mention, "value": told["value"], "text": told["text"]}
