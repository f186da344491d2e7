"""Reads feature files into examples: one for each scenario, and for each row of an outline."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser

from waler.base.disk import read_bytes
from waler.base.errors import InputError
from waler.base.limits import JOB_FILE_BYTES
from waler.base.text import decode
from waler.committee.scenarios.phrases import Step, is_step, plain
from waler.committee.scenarios.steps import PHRASES
from waler.evaluate.facts.wording import shown

_KEYWORDS = "Feature:, Background:, Scenario:, Scenario Outline:, Examples:, Given, Then or And"
_KINDS = {"Context": "given", "Action": "when", "Outcome": "then"}
_COLUMN = re.compile(r"<(.+?)>")
Node = dict[str, Any]
"""A part of the tree that Gherkin's parser gives."""


class Example(NamedTuple):
    file: str
    line: int
    """Of the scenario, or of its row under Examples."""
    name: str
    steps: tuple[Step, ...]
    """Those of the backgrounds first, and with the row's cells put in."""


def read_examples(paths: Iterable[str | Path]) -> list[Example]:
    """Every example in these files and folders. One InputError lists every file that cannot be run."""
    files = {os.path.realpath(file): file for path in paths for file in _files(str(path))}
    examples: list[Example] = []
    faults = []
    for file in files.values():
        try:
            examples += _FeatureFile(file).examples()
        except InputError as error:
            faults.append(str(error))
    if faults:
        raise InputError("\n".join(faults))
    return examples


def _files(path: str) -> list[str]:
    if not os.path.isdir(path):
        return [path]

    def refuse(error: OSError) -> None:
        raise InputError(f"{error.filename}: cannot be read ({error.strerror}). Check its permissions.")

    found = []
    for folder, inner, names in os.walk(path, onerror=refuse):
        inner[:] = [name for name in inner if not name.startswith(".")]
        found += [os.path.join(folder, name) for name in names if name.lower().endswith(".feature") and name[0] != "."]
    if not found:
        raise InputError(f"{path}: holds no scenarios. Put them in files that end in .feature.")
    return sorted(found)


class _FeatureFile:
    """A file in any encoding. Every one of the scenarios that share a name is kept."""

    def __init__(self, file: str) -> None:
        self.file = file
        try:
            self.text = decode(read_bytes(file, JOB_FILE_BYTES)).replace("\u00a0", " ")
        except UnicodeError:
            raise InputError(f"{file}: is not a text file. Save it as UTF-8.") from None
        self.lines = self.text.split("\n")

    def examples(self) -> list[Example]:
        try:
            document: Any = Parser().parse(self.text)
        except CompositeParserException as error:
            raise self._malformed(error.errors[0]) from None
        feature = document.get("feature") or {"children": []}
        self._refuse_lost_steps(feature)
        if found := list(self._under(feature, [])):
            return found
        raise InputError(f"{self.file}: holds no scenarios. Write 'Feature: title', then 'Scenario: title' and steps.")

    def _fault(self, line: int, message: str) -> InputError:
        return InputError(f"{self.file}:{line}: {message}")

    def _malformed(self, error: ParserException) -> InputError:
        line, cause = error.location["line"], str(error).partition(": ")[2]
        if cause.startswith("expected"):
            typed = shown(self.lines[line - 1].strip())
            fix = "Start the file with Feature:" if "#FeatureLine" in cause else f"Start a line with {_KEYWORDS}"
            cause = f"{typed} cannot stand here. {fix}, or make it a comment with #."
        elif "cell count" in cause:
            cause = "this row has more or fewer cells than the first. Check its | marks."
        elif "end of file" in cause:
            cause = "the file ends too soon. Finish or remove its last lines."
        return self._fault(line, cause)

    def _refuse_lost_steps(self, node: Node) -> None:
        """Gherkin takes any line under a heading for prose, so a mistyped keyword there would drop a step unseen."""
        for prose in filter(None, map(str.strip, node.get("description", "").split("\n"))):
            first, _, rest = prose.partition(" ")
            in_scenario = "steps" in node and first.lower() in ("given", "then")
            if in_scenario or prose.startswith("|") or is_step(rest.strip(), PHRASES) or is_step(prose, PHRASES):
                start = node["location"]["line"]
                line = next((at for at, text in enumerate(self.lines[start:], start + 1) if prose in text), start)
                fix = f"Check the spelling of {_KEYWORDS} here and above, or make it a comment with #."
                raise self._fault(line, f"{shown(prose)} would be skipped as a description. {fix}")
        for child in node.get("children", ()):
            for inner in child.values():
                self._refuse_lost_steps(inner)
        for table in node.get("examples", ()):
            self._refuse_lost_steps(table)

    def _under(self, feature_or_rule: Node, background: list[Step]) -> Iterator[Example]:
        for child in feature_or_rule["children"]:
            if "background" in child:
                background = [*background, *self._steps(child["background"])]
            elif "rule" in child:
                yield from self._under(child["rule"], background)
            else:
                yield from self._of_scenario(child["scenario"], [*background, *self._steps(child["scenario"])])

    def _steps(self, node: Node) -> Iterator[Step]:
        kind = None
        for step in node["steps"]:
            line, kind = step["location"]["line"], _KINDS.get(step.get("keywordType"), kind)
            if kind is None:
                raise self._fault(line, "a scenario's first step has to start with Given or Then.")
            table = tuple(map(_cells, step["dataTable"]["rows"])) if "dataTable" in step else None
            yield Step(line, step["keyword"].strip().title(), kind, step["text"], table, "docString" in step)

    def _of_scenario(self, scenario: Node, steps: list[Step]) -> Iterator[Example]:
        title = scenario["name"]
        rows = self._rows(scenario, steps) if scenario["examples"] else [(scenario["location"]["line"], {})]
        for line, row in rows:
            name = f"{title} [{', '.join(row.values())}]" if row else title
            yield Example(self.file, line, name, tuple(_filled(step, row) for step in steps))

    def _rows(self, outline: Node, steps: list[Step]) -> Iterator[tuple[int, dict[str, str]]]:
        cells = (cell for step in steps for row in step.table or () for cell in row)
        written = "\n".join((outline["name"], *(step.text for step in steps), *cells))
        for table in outline["examples"]:
            if not table.get("tableBody"):
                at = table["location"]["line"]
                raise self._fault(at, "these Examples have no rows. Add a header and one or more.")
            names, at = _cells(table["tableHeader"]), table["tableHeader"]["location"]["line"]
            if len(set(names)) < len(names):
                raise self._fault(at, "two columns have the same heading. Rename one.")
            if lacking := [name for name in re.findall(r"<([\w.]+)>", written) if name not in names]:
                raise self._fault(at, f"the outline uses <{lacking[0]}>, but no column has that heading. Add one.")
            for row in table["tableBody"]:
                yield row["location"]["line"], dict(zip(names, _cells(row), strict=True))


def _cells(row: Node) -> tuple[str, ...]:
    return tuple(cell["value"] for cell in row["cells"])


def _filled(step: Step, row: dict[str, str]) -> Step:
    """With the row's cell in the place of each <heading>."""

    def fill(text: str) -> str:
        return _COLUMN.sub(lambda column: row.get(column[1], column[0]), text)

    table = step.table and tuple(tuple(map(fill, cells)) for cells in step.table)
    return step._replace(text=plain(fill(step.text)), table=table)
