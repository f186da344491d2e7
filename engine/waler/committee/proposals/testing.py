"""Runs the user's scenarios, and the shipped ones that concern a change, against unsaved text."""

import re
from pathlib import Path
from typing import Any

from waler.base.disk import data_folder
from waler.base.errors import InputError
from waler.committee.proposals.drafts import Draft
from waler.committee.scenarios.features import Example, read_examples
from waler.committee.scenarios.playing import play
from waler.committee.scenarios.world import Run
from waler.language.compile.catalog import Catalog
from waler.language.compile.edition import compile_edition
from waler.language.loading import DEFAULT_EDITION
from waler.language.plan.plan import Plan
from waler.language.plan.sources import Sources

MOST_SHIPPED = 400
_SUFFIX = ".feature"
_EDITION = re.compile(r'^the edition "([^"]*)"')


class _DraftRun(Run):
    def __init__(self, default: str, plans: dict[str, Plan], sources: Sources) -> None:
        super().__init__(default=default)
        self._compiled, self._sources = plans, sources

    def plan(self, edition: str) -> Plan:
        if edition not in self._compiled:
            self._compiled[edition] = compile_edition(edition, self._sources)
        return self._compiled[edition]


def run_scenarios(draft: Draft, plan: Plan) -> dict[str, Any]:
    shipped, root = data_folder("features"), draft.files.root
    own: list[Example] = []
    faults = []
    for path in (root / name for name in draft.files.names(_SUFFIX)):
        try:
            own += read_examples([path]) if path.is_file() and not path.is_relative_to(shipped) else []
        except InputError as error:
            faults.append(str(error))
    groups = [_group("Your scenarios", own, _DraftRun(draft.edition, {draft.edition: plan}, draft.sources), root)]
    if shipped.is_dir() and (base := _shipped_base(draft)):
        examples = _concerning(shipped, base, plan, draft.sections(plan))
        run = _DraftRun(DEFAULT_EDITION, {base: plan}, draft.sources)
        group = _group(f"Shipped scenarios of {base} that name this provision", examples[:MOST_SHIPPED], run, shipped)
        groups.append(group | {"not_run": len(examples[MOST_SHIPPED:])})
    return {"groups": groups, "faults": faults}


def _group(title: str, examples: list[Example], run: Run, folder: Path) -> dict[str, Any]:
    failed = [result for result in (play(example, run) for example in examples) if result.failure]
    failures = [each.to_dict() | {"file": Path(each.example.file).relative_to(folder).as_posix()} for each in failed]
    return {"title": title, "passed": len(examples) - len(failed), "failures": failures, "not_run": 0}


def _shipped_base(draft: Draft) -> str:
    folders, name = Catalog(draft.sources).folders, draft.edition
    while name and draft.files.name_of(folders[name].head.span.file):
        name = folders[name].extends
    return name


def _concerning(folder: Path, edition: str, plan: Plan, sections: list[str]) -> list[Example]:
    """Scenarios of `edition` whose steps name one of the sections, or something that one defines."""
    words = [*sections, *(name for section in sections for name in plan.provisions[section].defines)]
    if not words:
        return []
    named = re.compile(rf"(?<![\w.])({'|'.join(map(re.escape, words))})(?!\w|\.\w)")
    paths = [path for path in sorted(folder.rglob("*" + _SUFFIX)) if named.search(path.read_text(encoding="utf-8"))]
    examples = []
    for example in read_examples(paths):
        steps = [step.text for step in example.steps]
        editions = [found[1] for step in steps if (found := _EDITION.match(step))] or [DEFAULT_EDITION]
        if editions[-1] == edition and any(map(named.search, steps)):
            examples.append(example)
    return examples
