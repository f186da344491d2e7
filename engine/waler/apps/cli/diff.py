"""`waler diff`: what changed between two editions, then what that does to results and to jobs."""

import time
from collections import Counter
from collections.abc import Sequence
from typing import Any

import click

from waler.apps.cli import options, status
from waler.apps.cli.page import BAD, WARNING, Page, counted
from waler.apps.cli.terminal import complain, say_json
from waler.base.numbers import show_ratio
from waler.committee.diff.changes import ADDED, CHANGED, EDITORIAL, REMOVED, TECHNICAL, WORDING
from waler.committee.diff.editions import compare_editions
from waler.evaluate.interpret.summary import in_words
from waler.language.loading import load_plan
from waler.language.plan.plan import Plan

Record = dict[str, Any]

_SECONDS = 90
_DIRECTIONS = {"higher": "always higher or equal", "lower": "always lower or equal", "same": "the same"}


@click.command()
@click.argument("old")
@click.argument("new")
@click.option("--jobs", metavar="DIR", help="Run the jobs in this folder under both editions.")
@click.option("--verbose", "-v", is_flag=True, help="Show every example, and all changed prose.")
@options.spec_option
@options.units_option
@options.json_option
def diff(
    old: str, new: str, jobs: str | None, verbose: bool, spec: str | None, units: str | None, as_json: bool
) -> None:
    """Compare two editions by meaning.

    Tells technical changes from editorial ones, and gives an input on which each changed result differs.
    """
    plans = load_plan(old, spec), load_plan(new, spec)
    found = compare_editions(*plans, jobs=jobs, deadline=time.monotonic() + _SECONDS, units=units)
    if as_json:
        say_json(found)
    else:
        _View(found, plans, verbose).show()
    errors = [job["error"] for job in found["jobs"] if job["error"]]
    for line in (line for error in errors for line in error.split("\n")):
        complain(line)
    raise click.exceptions.Exit(status.BAD_INPUT if errors else status.OK)


class _View:
    def __init__(self, found: Record, plans: Sequence[Plan], verbose: bool) -> None:
        self.found = found
        self.plans = plans
        self.verbose = verbose
        self.page = Page()

    def show(self) -> None:
        found, page = self.found, self.page
        page.heading(f"From {found['old']['edition']} to {found['new']['edition']}")
        if not (found["provisions"] or found["facts"] or found["results"]):
            page.text("No differences.")
        tally = Counter(_nature(each) for each in found["provisions"])
        kinds = (ADDED, REMOVED, TECHNICAL, WORDING, EDITORIAL)
        page.field("Provisions", ", ".join(f"{tally[kind]} {kind}" for kind in kinds if tally[kind]))
        if not found["related"]:
            page.text("The editions are numbered differently, so only their public values and checks are compared.")
        self.provisions()
        self.facts()
        self.results()
        self.jobs()

    def names(self, results: list[Record]) -> str:
        every = (each["name"] for each in results)
        names = [name for name in every if not any(plan.is_whole_check(name) for plan in self.plans)]
        others = len(results) - len(names)
        return ", ".join(names + [counted(others, "attested or reserved section")] * bool(others))

    def provisions(self) -> None:
        page, found = self.page, self.found
        sections = {each["section"]: each for each in found["provisions"]}
        waiting = dict(sections)
        detailed = found["related"] or self.verbose
        for amendment in found["amendments"] if detailed else ():
            withdrawn = ", withdrawn" if amendment["withdrawn"] else ""
            page.heading(f"{amendment['id']} ({amendment['kind']}{withdrawn}): {amendment['title']}")
            page.prose(amendment["reason"])
            for section in amendment["sections"]:
                provision = sections[section]
                waiting.pop(section, None)
                self.provision(provision, [c for c in provision["changes"] if _made_by(c, provision, amendment["id"])])
        if waiting and detailed:
            page.heading("Provisions that differ by no amendment")
            for provision in waiting.values():
                self.provision(provision, provision["changes"])
        elif waiting:
            page.text("--verbose lists the provisions.")

    def provision(self, provision: Record, changes: list[Record]) -> None:
        self.page.gap()
        self.page.text(f"{provision['section']} {provision['title']} ({_nature(provision)})", "  ")
        self.changes(changes)

    def changes(self, changes: list[Record]) -> None:
        page = self.page
        for change in changes:
            old, new = change["old"], change["new"]
            page.text(f"{change['subject']} ({change['kind']})", "    ")
            if self.verbose or change["subject"] not in ("commentary", "committee notes"):
                for sign, lines in (("-", old), ("+", new)):
                    for line in lines:
                        page.text(line, f"      {sign} ", " " * 10)

    def facts(self) -> None:
        page, facts = self.page, self.found["facts"]
        if facts:
            page.heading("Facts")
        for change in (ADDED, REMOVED):
            page.field(change.capitalize(), ", ".join(fact["name"] for fact in facts if fact["change"] == change), "  ")
        for fact in facts:
            if fact["change"] == CHANGED:
                page.text(f"{fact['name']} ({fact['kind']})", "  ")
                self.changes(fact["changes"])

    def results(self) -> None:
        page, results = self.page, self.found["results"]
        studied = [each for each in results if each["finished"] or each["examples"]]
        told = [each for each in studied if each["own"] or self.verbose or (each["kind"] != "check" and _seen(each))]
        rest = "Results downstream" if self.found["related"] else "Public results"
        for own, heading in ((True, "Results whose own rules changed"), (False, rest)):
            for index, result in enumerate(each for each in told if each["own"] == own):
                if not index:
                    page.heading(heading)
                self.result(result)
        brief = [each for each in studied if each not in told]
        if rows := [_row(each) for each in brief if _seen(each)]:
            page.heading("Other checks that move (--verbose gives the inputs)")
            page.table(rows, head=("Check", "New ratio", "Old", "New"))
        page.gap()
        unseen = [each for each in brief if not _seen(each)]
        page.field("No input found on which they differ, which is no proof", self.names(unseen))
        left = [each for each in results if each not in studied]
        if not self.found["related"]:
            for change, side in ((REMOVED, "old"), (ADDED, "new")):
                only = [each for each in left if each["change"] == change]
                page.field(f"Only in {self.found[side]['edition']}", self.names(only))
            left = [each for each in left if each["change"] == CHANGED]
        if left:
            page.text(f"Not examined, for lack of time: {self.names(left)}", style=WARNING)
        if any(each["direction"] for each in results):
            page.gap()
            page.text("Directions hold where both editions give a number. Sampling is no proof.")

    def result(self, result: Record) -> None:
        page = self.page
        page.gap()
        origin = ", ".join(filter(None, (result["section"], *result["amendments"])))
        summary = _direction(result) if result["change"] == CHANGED else result["change"]
        page.text(f"{result['name']}{f' ({origin})' if origin else ''}{f': {summary}' if summary else ''}", "  ")
        for example in result["examples"]:
            case = "" if example["name"] == result["name"] else f"{example['name']}: "
            page.text(f"{case}{example['old']['text']} → {example['new']['text']}", "    ")
            facts = ", ".join(f"{name}={text}" for name, text in example["facts"].items())
            page.text(f"with {facts or 'no facts given'}", "      ", "      ")
        if not result["examples"]:
            page.text("No input was found on which the two differ.", "    ")

    def jobs(self) -> None:
        page, jobs = self.page, self.found["jobs"]
        if not jobs:
            return
        elements = [(job, element) for job in jobs for element in job["elements"]]
        turned = sum(element["old"] != element["new"] for _, element in elements)
        page.heading(f"Jobs: the verdict changes for {turned} of {counted(len(elements), 'element')}")
        for job, element in sorted(elements, key=lambda each: each[1]["old"] == each[1]["new"]):
            if element["checks"]:
                old, new = element["old"], element["new"]
                verdict = f"still {new}" if old == new else f"{old.upper()} → {new.upper()}"
                page.gap()
                page.text(f"{job['file']}, {element['name']}: {verdict}", "  ", style=None if old == new else WARNING)
                rows = [_job_row(check) for check in element["checks"]]
                page.table(rows, head=("Check", "Old", "New", "Shift"), right=("Shift",))
        page.gap()
        still = (job for job in jobs if not job["error"] and not any(each["checks"] for each in job["elements"]))
        page.field("Unchanged", ", ".join(job["file"] for job in still), "  ")
        page.items("Not run", (job["file"] for job in jobs if job["error"]), BAD)


def _made_by(change: Record, provision: Record, amendment: str) -> bool:
    """A change that names none of its provision's amendments is shown under each."""
    return amendment in change["amendments"] or set(change["amendments"]).isdisjoint(provision["amendments"])


def _nature(provision: Record) -> str:
    return str(provision["kind"] if provision["change"] == CHANGED else provision["change"])


def _seen(result: Record) -> bool:
    return bool(result["examples"])


def _direction(result: Record) -> str:
    direction = result["direction"]
    if direction not in _DIRECTIONS:
        return direction or ""
    where = " where both give a number" if direction == "same" else ""
    if result["basis"] == "proved":
        return f"{_DIRECTIONS[direction]}{where} (proved)"
    return f"{_DIRECTIONS[direction].removeprefix('always ')}{where} (sampled, {counted(result['samples'], 'input')})"


def _row(result: Record) -> tuple[str, ...]:
    example, direction = result["examples"][0], result["direction"] or ""
    leaning = f"{direction}, {result['basis']}" if direction in _DIRECTIONS else direction
    return result["name"], leaning, *(example[side]["text"].replace(", ratio", "") for side in ("old", "new"))


def _job_row(check: Record) -> tuple[str, ...]:
    sides = (check[side] for side in ("old", "new"))
    texts = (in_words(s["status"]) + ("" if s["ratio"] is None else f" {show_ratio(s['ratio'])}") for s in sides)
    return check["name"], *texts, "" if check["shift"] is None else f"{check['shift']:+.3g}"
