"""Runs jobs under two editions, whichever edition they name."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from waler.base.errors import InputError
from waler.base.numbers import equal, tidy
from waler.evaluate.facts.job import RawJob, open_job, read_job
from waler.evaluate.interpret.checks import Check
from waler.evaluate.interpret.findings import NOT_APPLICABLE
from waler.evaluate.interpret.result import ElementResult, JobResult
from waler.language.plan.plan import Plan

Jobs = str | os.PathLike[str] | Iterable[RawJob]
"""A folder of job files, or jobs that are already open."""


def compare_jobs(old: Plan, new: Plan, jobs: Jobs) -> list[dict[str, Any]]:
    sources = _files(Path(jobs)) if isinstance(jobs, str | os.PathLike) else jobs
    return [_job(old, new, source) for source in sources]


def _files(folder: Path) -> list[Path]:
    if not os.path.isdir(folder):
        raise InputError(f"{folder}: is not a folder. Name the folder that holds your jobs.")
    files = [path for path in folder.iterdir() if path.suffix.lower() in (".toml", ".json") and path.name[0] != "."]
    if not files:
        raise InputError(f"{folder}: holds no .toml or .json file. Name the folder that holds your jobs.")
    return sorted(files)


def _job(old: Plan, new: Plan, source: Path | RawJob) -> dict[str, Any]:
    name = source.document.name if isinstance(source, RawJob) else str(source)
    try:
        raw = source if isinstance(source, RawJob) else open_job(source)
        before, after = _report(old, raw), _report(new, raw)
    except InputError as error:
        return {"file": name, "error": str(error), "old": None, "new": None, "elements": []}
    elements = list(map(_element, before.elements, after.elements))
    return {"file": name, "error": None, "old": before.verdict, "new": after.verdict, "elements": elements}


def _report(plan: Plan, raw: RawJob) -> JobResult:
    try:
        return JobResult(plan, read_job(raw, plan), None)
    except InputError as error:
        raise InputError(f"Under {plan.edition.name}: {error}") from None


def _element(old: ElementResult, new: ElementResult) -> dict[str, Any]:
    before, after = ({check.name: check for check in side.checks} for side in (old, new))
    checks = []
    for name in {**after, **before}:
        was, now = _result(before.get(name)), _result(after.get(name))
        rated = was["ratio"] is not None and now["ratio"] is not None
        moved = not equal(was["ratio"], now["ratio"]) if rated else was["ratio"] != now["ratio"]
        if moved or was["status"] != now["status"]:
            shift = tidy(now["ratio"] - was["ratio"]) if rated else None
            checks.append({"name": name, "old": was, "new": now, "shift": shift})
    return {"name": new.name, "old": old.verdict, "new": new.verdict, "checks": checks}


def _result(check: Check | None) -> dict[str, Any]:
    return {"status": check.status if check else NOT_APPLICABLE, "ratio": check.ratio if check else None}
