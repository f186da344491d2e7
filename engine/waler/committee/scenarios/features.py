"""Reads feature files into examples: one for each scenario, and for each row of an outline."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser
from pytest_bdd.exceptions import GherkinParseError
from pytest_bdd.gherkin_parser import GherkinDocument
from pytest_bdd.parser import FeatureParser, Scenario, ScenarioTemplate

from waler.base.disk import read_bytes
from waler.base.errors import InputError
from waler.base.limits import JOB_FILE_BYTES
from waler.base.text import decode
from waler.committee.scenarios.phrases import is_step
from waler.committee.scenarios.steps import PHRASES
from waler.evaluate.facts.wording import shown

_KEYWORDS = "Feature:, Background:, Scenario:, Scenario Outline:, Examples:, Given, Then or And"


class Example(NamedTuple):
    file: str
    line: int
    """Of the scenario, or of its row under Examples."""
    template: ScenarioTemplate
    row: dict[str, str]

    @property
    def name(self) -> str:
        return f"{self.template.name} [{', '.join(self.row.values())}]" if self.row else self.template.name

    def scenario(self) -> Scenario:
        return self.template.render(self.row)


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


class _FeatureFile(FeatureParser):
    """pytest-bdd's parser, but for any encoding, and keeping every one of the scenarios that share a name."""

    def __init__(self, file: str) -> None:
        super().__init__("", file)
        self.file = file
        self.found: list[Example] = []
        try:
            self.text = decode(read_bytes(file, JOB_FILE_BYTES)).replace("\u00a0", " ")
        except UnicodeError:
            raise InputError(f"{file}: is not a text file. Save it as UTF-8.") from None
        self.lines = self.text.split("\n")

    def examples(self) -> list[Example]:
        try:
            self.parse()
        except GherkinParseError as error:
            raise self._fault(error.line, "a scenario's first step has to start with Given or Then.") from None
        if not self.found:
            raise self._empty()
        return self.found

    def _fault(self, line: int, message: str) -> InputError:
        return InputError(f"{self.file}:{line}: {message}")

    def _empty(self) -> InputError:
        return InputError(f"{self.file}: holds no scenarios. Write 'Feature: title', then 'Scenario: title' and steps.")

    def _parse_feature_file(self) -> GherkinDocument:
        try:
            document: Any = Parser().parse(self.text)
        except CompositeParserException as error:
            raise self._malformed(error.errors[0]) from None
        if not document.get("feature"):
            raise self._empty()
        self._refuse_lost_steps(document["feature"])
        return GherkinDocument.from_dict(document)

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

    def _refuse_lost_steps(self, node: dict[str, Any]) -> None:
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

    def parse_scenario(self, scenario_data: Any, *others: Any, **named: Any) -> ScenarioTemplate:
        template = super().parse_scenario(scenario_data, *others, **named)
        rows = self._rows(scenario_data, template) if scenario_data.examples else [(template.line_number, {})]
        self.found += [Example(self.file, line, template, row) for line, row in rows]
        return template

    def _rows(self, scenario_data: Any, template: ScenarioTemplate) -> Iterator[tuple[int, dict[str, str]]]:
        cells = (str(cell) for step in template.steps if step.datatable for row in step.datatable.raw() for cell in row)
        written = "\n".join((template.name, *(step.name for step in template.steps), *cells))
        for table in scenario_data.examples:
            if not table.table_body:
                raise self._fault(table.location.line, "these Examples have no rows. Add a header and one or more.")
            names = [cell.value for cell in table.table_header.cells]
            at = table.table_header.location.line
            if len(set(names)) < len(names):
                raise self._fault(at, "two columns have the same heading. Rename one.")
            if lacking := [name for name in re.findall(r"<([\w.]+)>", written) if name not in names]:
                raise self._fault(at, f"the outline uses <{lacking[0]}>, but no column has that heading. Add one.")
            for row in table.table_body:
                yield row.location.line, {name: cell.value or "" for name, cell in zip(names, row.cells, strict=True)}
