"""A trace as a tree. Each step, fact and met condition is told once."""

import re
from collections.abc import Iterable, Iterator

from waler.apps.cli.basis import MET
from waler.apps.cli.page import Page, counted
from waler.evaluate.interpret.findings import NOT_APPLICABLE
from waler.evaluate.interpret.trace import Trace

_LAST_ZEROS = re.compile(r"(\.\d*?)0+\b")


class Tree:
    def __init__(self, page: Page, trace: Trace, depth: int | None) -> None:
        self.page = page
        self.root = trace
        self.depth = depth
        self.sections: dict[str, None] = {}
        """Those of the steps shown."""
        self._steps = {step["name"]: step for step in _all_steps(trace) if not step.get("repeated")}
        self._children = self._arrange()
        self._told: set[object] = set()

    def show(self) -> None:
        self._show(self.root, "", "", 0)

    def _ingredients(self, step: Trace) -> list[Trace]:
        return [self._steps[each["name"]] for each in step.get("ingredients", ())]

    def _arrange(self) -> dict[str, list[Trace]]:
        """Hangs each step under its user nearest the root, which keeps the tree shallow."""
        children: dict[str, list[Trace]] = {self.root["name"]: []}
        queue = [self.root]
        for step in queue:
            for each in self._ingredients(step):
                if each["name"] not in children and not _is_fact(each) and each["status"] != NOT_APPLICABLE:
                    children[each["name"]] = []
                    children[step["name"]].append(each)
                    queue.append(each)
        return children

    def _show(self, step: Trace, branch: str, trunk: str, level: int) -> None:
        children = self._children[step["name"]]
        cut = level == self.depth
        inner = trunk + ("│ " if children and not cut else "  ")
        self.sections |= dict.fromkeys(filter(None, (step.get("section"), *step.get("methods", ()))))
        heading, working = _heading(step), _working(step)
        if len(branch + heading + working) + 2 <= self.page.width:
            self.page.text(f"{heading}: {working}", branch, inner)
        else:
            self.page.text(heading, branch, inner)
            self.page.text(working, inner)
        for detail in (*_details(step), *self._conditions(step), *self._facts(step)):
            self.page.text(detail, inner)
        if cut and children:
            self.page.text(f"... {counted(len(children), 'ingredient')} not shown", inner)
        for child in () if cut else children:
            last = child is children[-1]
            self._show(child, trunk + ("└ " if last else "├ "), trunk + ("  " if last else "│ "), level + 1)

    def _is_new(self, key: object) -> bool:
        new = key not in self._told
        self._told.add(key)
        return new

    def _conditions(self, step: Trace) -> Iterator[str]:
        listed = [each for each in step.get("conditions", ()) if self._is_new((each["condition"], each["met"]))]
        for met, word in MET.items():
            texts = (
                each["condition"] + ("" if each["section"] == step.get("section") else f" ({each['section']})")
                for each in listed
                if each["met"] is met
            )
            yield from _listed(word, texts, "; ")

    def _facts(self, step: Trace) -> Iterator[str]:
        groups: dict[str, list[str]] = {"given": [], "assumed": [], "missing": [], "steered by": []}
        for each in self._ingredients(step):
            name = each["name"]
            if name in self._children or not self._is_new(name):
                continue
            if each["status"] == NOT_APPLICABLE:
                groups["steered by"].append(f"{name} not applicable")
            elif each["origin"] == "computed":
                groups["missing"].append(name)
            elif isinstance(each["value"], bool):
                groups["steered by"].append(f"{name} = {each['text']} ({each['origin']})")
            else:
                groups[each["origin"]].append(" = ".join(filter(None, (name, each.get("symbol"), each["text"]))))
        for label, texts in groups.items():
            yield from _listed(label, texts, ", ")


def _all_steps(trace: Trace) -> Iterator[Trace]:
    waiting = [trace]
    while waiting:
        step = waiting.pop()
        yield step
        waiting += step.get("ingredients", ())


def _is_fact(step: Trace) -> bool:
    """Given, missing, or assumed with nothing to work out."""
    if step["origin"] != "computed":
        return step["origin"] == "given" or not step.get("ingredients")
    return step.get("missing") == [step["name"]] and not step.get("ingredients") and "section" not in step


def _listed(label: str, texts: Iterable[str], separator: str) -> Iterator[str]:
    if joined := separator.join(texts):
        yield f"{label}: {joined}"


def _heading(step: Trace) -> str:
    section, reference = step.get("section", ""), step.get("reference", "")
    places = [
        "" if section.rpartition(" ")[2] in reference else section,
        reference,
        *(f"method of {each}" for each in step.get("methods", ()) if each != section),
        f"borrowed from {step['borrowed_from']}" if "borrowed_from" in step else "",
        *(f"amendment {each}" for each in step.get("amendments", ())),
        "" if step["origin"] == "computed" else step["origin"],
    ]
    place = ", ".join(filter(None, places))
    return ", ".join(filter(None, (step.get("label"), step.get("case")))) + (f" [{place}]" if place else "")


def _chain(*texts: str | None) -> str:
    """Formula, numbers and result, without saying the same thing twice."""
    distinct: dict[str, str] = {}
    for text in filter(None, texts):
        distinct.setdefault(_LAST_ZEROS.sub(r"\1", text).replace(". ", " ").rstrip("."), text)
    return " = ".join(distinct.values())


def _worked(part: Trace) -> str:
    return _chain(part["formula"], part["numbers"], part["text"])


def _working(step: Trace) -> str:
    subject = step.get("symbol") or step["name"]
    if "formula" in step and ("check" in step or isinstance(step["value"], bool)):
        return f"{subject} = {step['text']}, from {step['formula']}"
    return _chain(subject, step.get("formula"), step.get("numbers"), step.get("before_limit") or step["text"])


def _details(step: Trace) -> Iterator[str]:
    if step.get("row", "otherwise") != "otherwise":
        yield step["row"]
    for side in ("demand", "capacity"):
        if side in step:
            yield f"{side}: {_worked(step[side])}"
    for case in step.get("cases", ()):
        yield f"{case['case']}: {_worked(case)}{' (governs)' if case['governs'] else ''}"
    for steps in step.get("steps", ()):
        yield f"{steps['title']}:"
        for name, *cells in steps["rows"]:
            told = (f"{head.lower()} {cell}" for head, cell in zip(steps["head"][1:], cells, strict=True) if cell)
            yield f"{name}: {'; '.join(told)}"
    for limit in step.get("limits", ()):
        outcome = f" (governs, so {step.get('symbol') or step['name']} = {step['text']})" if limit["governs"] else ""
        yield f"{limit['limit']} {_worked(limit)}{outcome}"
    reason = step.get("reason")
    if reason and all(each.get("reason") != reason for each in step.get("ingredients", ())):
        yield reason
