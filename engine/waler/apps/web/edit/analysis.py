"""Runs each stage of the analysis in a worker, within its time, and leaves a worker free for other requests."""

import threading
from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar

from waler.apps.web.workers import TooSlow, within
from waler.committee.proposals import stages
from waler.committee.proposals.drafts import Draft, compile_draft
from waler.committee.proposals.user_folder import OwnFiles
from waler.language.plan.sources import read_sources

T = TypeVar("T")

COMPILE_SECONDS = 20
STAGES: dict[str, tuple[float, str, Callable[..., dict[str, Any]]]] = {
    "lint": (stages.LINT_SECONDS + 15, "Linting", stages.lint),
    "changes": (20, "The comparison", stages.changes),
    "scenarios": (30, "Running the scenarios", stages.scenarios),
    "effects": (stages.EFFECTS_SECONDS + 20, "The search for effects", stages.effects),
}

_AT_ONCE = threading.BoundedSemaphore(2)
_LONGEST_QUEUE = threading.BoundedSemaphore(10)


def bounded(seconds: float, what: str, work: Callable[..., T], *arguments: Any) -> T:
    if not _LONGEST_QUEUE.acquire(blocking=False):
        raise TooSlow("The server is busy with other edits. Try again in a moment.")
    try:
        with _AT_ONCE:
            return within(seconds, what, work, *arguments)
    finally:
        _LONGEST_QUEUE.release()


def draft_of(files: OwnFiles, name: str, text: str, section: str | None, edition: str) -> Draft:
    files.path_of(name)
    return _draft(files.folder, name, text, section, edition, tuple(read_sources(files.folder).items()))


@lru_cache(maxsize=4)
def _draft(
    folder: str, name: str, text: str, section: str | None, edition: str, saved: tuple[tuple[str, bytes], ...]
) -> Draft:
    """Kept, so that the later stages and a save do not compile the same text again."""
    arguments = (OwnFiles(folder), name, text, section, edition, dict(saved))
    return bounded(COMPILE_SECONDS, "Compiling the text", compile_draft, *arguments)


def errors(draft: Draft) -> dict[str, Any]:
    findings = [draft.shown(fault) for fault in draft.faults]
    return {"edition": draft.edition, "findings": findings, "file": draft.reduced.text}


def run_stage(stage: str, draft: Draft, units: str | None) -> dict[str, Any]:
    if draft.plan is None:
        return errors(draft)
    seconds, what, work = STAGES[stage]
    return bounded(seconds, what, work, draft, draft.plan, units)
