"""A trace as a tree. Each step, fact and met condition is told once."""

import re
from collections.abc import Iterable, Iterator

from waler.apps.cli.basis import MET
from waler.apps.cli.page import Page, counted
from waler.apps.cli.plot import plot
from waler.evaluate.interpret.findings import NOT_APPLICABLE, UNDETERMINED
from waler.evaluate.interpret.trace import Contender, Trace, Worked
from waler.evaluate.interpret.wording import value_text

_LAST_ZEROS = re.compile(r"(\.\d*?)0+\b")


class Tree:
    def __init__(self, page: Page, trace: Trace, depth: int | None, verbose: bool = False) -> None:
        self.page = page
        self.root = trace
        self.depth = depth
        self.sections: dict[str, None] = {}
        """Those of the steps shown."""
        self._steps = {step.name: step for step in trace.walk() if not step.repeated}
        self._foldable = {step.name for step in self._steps.values() if not verbose and _folds(step)} - {trace.name}
        self._children = self._arrange()
        self._folded: set[str] = set()
        self._told: set[object] = set()

    def show(self) -> None:
        waiting = [(self.root, "", "", 0)]
        while waiting:
            step, branch, trunk, level = waiting.pop()
            children = self._children[step.name]
            cut = level == self.depth
            inner = trunk + ("│ " if children and not cut else "  ")
            self._show(step, branch, inner)
            if cut and children:
                self.page.text(f"... {counted(len(children), 'ingredient')} not shown", inner)
            for child in () if cut else reversed(children):
                fork, stem = ("└ ", "  ") if child is children[-1] else ("├ ", "│ ")
                waiting.append((child, trunk + fork, trunk + stem, level + 1))
        if self._folded:
            self.page.text(f"{counted(len(self._folded), 'working value')} not shown. --verbose shows every step.")

    def _behind(self, step: Trace) -> list[Trace]:
        """A step's ingredients. One that is folded away is followed by its own."""
        found: dict[str, Trace] = {}
        waiting = list(reversed(step.ingredients or ()))
        while waiting:
            each = self._steps[waiting.pop().name]
            if each.name not in found:
                found[each.name] = each
                waiting += reversed(each.ingredients or ()) if each.name in self._foldable else ()
        return list(found.values())

    def _ingredients(self, step: Trace) -> list[Trace]:
        return [each for each in self._behind(step) if each.name not in self._foldable]

    def _arrange(self) -> dict[str, list[Trace]]:
        """Hangs each step under its user nearest the root, which keeps the tree shallow."""
        children: dict[str, list[Trace]] = {self.root.name: []}
        queue = [self.root]
        for step in queue:
            for each in self._ingredients(step):
                if each.name not in children and not _is_fact(each) and each.status != NOT_APPLICABLE:
                    children[each.name] = []
                    children[step.name].append(each)
                    queue.append(each)
        return children

    def _show(self, step: Trace, branch: str, inner: str) -> None:
        folded = [each for each in self._behind(step) if each.name in self._foldable and each.name not in self._folded]
        self._folded.update(each.name for each in folded)
        self.sections |= dict.fromkeys(filter(None, (step.source.section, *step.source.methods)))
        heading, working = _heading(step), _working(step)
        if len(branch + heading + working) + 2 <= self.page.width:
            self.page.text(f"{heading}: {working}", branch, inner)
        else:
            self.page.text(heading, branch, inner)
            self.page.text(working, inner)
        procedures = (line for each in folded for line in _procedures(each))
        for detail in (*_details(step), *procedures):
            self.page.text(detail, inner)
        for series in (series for each in (step, *folded) for series in each.series):
            self.page.text(f"{series.label}{f' ({series.unit})' * any(y for _, y in series.points)}:", inner)
            for line in plot(series, self.page.width - len(inner)):
                self.page.line(inner + line)
            self.page.text(series.note, inner + "  ", inner + "  ")
        for detail in (*self._conditions(step), *self._facts(step)):
            self.page.text(detail, inner)

    def _is_new(self, key: object) -> bool:
        new = key not in self._told
        self._told.add(key)
        return new

    def _conditions(self, step: Trace) -> Iterator[str]:
        listed = [each for each in step.conditions if self._is_new((each.condition, each.met))]
        for met, word in MET.items():
            texts = (
                each.condition + ("" if each.section == step.source.section else f" ({each.section})")
                for each in listed
                if each.met is met
            )
            yield from _listed(word, texts, "; ")

    def _facts(self, step: Trace) -> Iterator[str]:
        groups: dict[str, list[str]] = {"given": [], "assumed": [], "missing": [], "steered by": []}
        for each in self._ingredients(step):
            name, figure = each.name, each.figure
            if name in self._children or not self._is_new(name):
                continue
            if each.status == NOT_APPLICABLE:
                groups["steered by"].append(f"{name} not applicable")
            elif each.origin == "computed":
                groups["missing"].append(name)
            elif isinstance(figure.value, bool):
                groups["steered by"].append(f"{name} = {figure.text} ({each.origin})")
            else:
                groups[each.origin].append(" = ".join(filter(None, (name, each.symbol, figure.text))))
        for label, texts in groups.items():
            yield from _listed(label, texts, ", ")


def _folds(step: Trace) -> bool:
    """A working value stays where the reader needs it: an amendment shaped it, or it has no result."""
    needed = step.amendments or step.status in (UNDETERMINED, NOT_APPLICABLE)
    return step.working and not needed and not _is_fact(step)


def _is_fact(step: Trace) -> bool:
    """Given, missing, or assumed with nothing to work out."""
    if step.origin != "computed":
        return step.origin == "given" or not step.ingredients
    return step.missing == (step.name,) and not step.ingredients and not step.source.section


def _listed(label: str, texts: Iterable[str], separator: str) -> Iterator[str]:
    if joined := separator.join(texts):
        yield f"{label}: {joined}"


def _heading(step: Trace) -> str:
    source = step.source
    places = [
        "" if source.section.rpartition(" ")[2] in source.reference else source.section,
        source.reference,
        *(f"method of {each}" for each in source.methods if each != source.section),
        f"borrowed from {source.borrowed_from}" if source.borrowed_from else "",
        *(f"amendment {each}" for each in step.amendments),
        "" if step.origin == "computed" else step.origin,
    ]
    place = ", ".join(filter(None, places))
    return ", ".join(filter(None, (step.label, step.case))) + (f" [{place}]" if place else "")


def _chain(*texts: str) -> str:
    """Formula, numbers and result, without saying the same thing twice."""
    distinct: dict[str, str] = {}
    for text in filter(None, texts):
        distinct.setdefault(_LAST_ZEROS.sub(r"\1", text).replace(". ", " ").rstrip("."), text)
    return " = ".join(distinct.values())


def _worked(part: Worked) -> str:
    return _chain(part.formula, part.numbers, part.figure.text)


def _working(step: Trace) -> str:
    subject, how, figure = step.symbol or step.name, step.calculation, step.figure
    if how.formula and (step.check or isinstance(figure.value, bool)):
        return f"{subject} = {figure.text}, from {how.formula}"
    if isinstance(figure.value, dict):  # a record's results follow, one to a line
        return _chain(subject, how.formula, how.numbers)
    if isinstance(figure.value, list) and how.cases:  # and so do the numbers of each item
        return _chain(subject, how.formula, figure.text)
    return _chain(subject, how.formula, how.numbers, how.before_limit or figure.text)


def _case(step: Trace, case: Contender) -> str:
    worked = case.worked
    if step.check:
        told = f"{worked.figure.text}, from {worked.numbers}"
    elif isinstance(step.figure.value, list) and worked.formula == step.calculation.formula:
        told = _chain(worked.numbers, worked.figure.text)
    else:
        told = _worked(worked)
    return f"{case.name}: {told}{' (governs)' if case.governs else ''}"


def _procedures(step: Trace) -> Iterator[str]:
    for steps in step.steps:
        yield f"{steps.title}:"
        for name, *cells in steps.rows:
            told = (f"{head.lower()} {cell}" for head, cell in zip(steps.head[1:], cells, strict=True) if cell)
            yield f"{name}: {'; '.join(told)}"


def _details(step: Trace) -> Iterator[str]:
    subject, how = step.symbol or step.name, step.calculation
    if how.row not in ("", "otherwise"):
        yield how.row
    for word, side in (("demand", how.demand), ("capacity", how.capacity)):
        if side:
            yield f"{word}: {_worked(side)}"
    yield from (_case(step, case) for case in how.cases)
    if isinstance(step.figure.value, dict):
        yield from (f"{subject}.{name} = {value_text(**result)}" for name, result in step.figure.value.items())
    yield from _procedures(step)
    for limit in how.limits:
        outcome = f" (governs, so {subject} = {step.figure.text})" if limit.governs else ""
        yield f"{limit.name} {_worked(limit.worked)}{outcome}"
    if step.reason and all(each.reason != step.reason for each in step.ingredients or ()):
        yield step.reason
