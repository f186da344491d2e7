"""`waler lint`."""

import shlex
from typing import Any, NamedTuple

import click

from waler.apps.cli import status
from waler.apps.cli.inputs import editions_in
from waler.apps.cli.options import edition_option, json_option, spec_option, units_option
from waler.apps.cli.page import BAD, GOOD, WARNING, Page, counted
from waler.apps.cli.terminal import say_json
from waler.base.errors import RuleError
from waler.committee.lint.findings import Finding, Lint
from waler.committee.lint.rule_text import short_path
from waler.evaluate.interpret.answer import SCHEMA
from waler.language.loading import DEFAULT_EDITION, load_plan
from waler.language.plan.sources import read_sources

_LISTS = ("findings", "undecided", "waived")


class _Linted(NamedTuple):
    edition: str | None
    digest: str | None
    """None where the rules do not compile."""
    result: Lint


@click.command()
@edition_option
@spec_option
@units_option
@json_option
@click.pass_context
def lint(ctx: click.Context, edition: str | None, spec: str | None, units: str | None, as_json: bool) -> None:
    """Find gaps, overlaps, dead references and other faults in an edition.

    With --spec and no --edition, every edition in that folder is linted. Exit status: 1 if there are errors, else 0.
    """
    try:
        read_sources(spec)
        names = [edition] if edition is not None else editions_in(spec) if spec is not None else []
        runs = [_lint(name, spec, units) for name in dict.fromkeys(names or [DEFAULT_EDITION])]
    except RuleError as error:
        runs = [_uncompiled(edition, error)]
    if as_json:
        say_json(_as_dict(runs))
    else:
        page = Page()
        for run in runs:
            _show(page, run, spec, units)
    failed = any(found.diagnostic.severity == "error" for run in runs for found in run.result.findings)
    ctx.exit(status.FAILED if failed else status.OK)


def _lint(edition: str, spec: str | None, units: str | None) -> _Linted:
    from waler.committee.lint.linter import lint_plan  # Z3 is slow to import, and `waler --help` loads this module

    try:
        plan = load_plan(edition, spec)
    except RuleError as error:
        return _uncompiled(edition, error)
    return _Linted(edition, plan.digest, lint_plan(plan, units))


def _uncompiled(edition: str | None, error: RuleError) -> _Linted:
    return _Linted(edition, None, Lint([Finding(each) for each in error.diagnostics], [], [], 0))


def _nearby(found: Finding) -> Finding:
    span = found.diagnostic.span
    return found._replace(diagnostic=found.diagnostic._replace(span=span._replace(file=short_path(span.file))))


def _as_dict(runs: list[_Linted]) -> dict[str, Any]:
    edition, digest = runs[0][:2] if len(runs) == 1 else (None, None)
    lists = {
        name: [
            {**_nearby(each).to_dict(), "edition": run.edition} for run in runs for each in getattr(run.result, name)
        ]
        for name in _LISTS
    }
    settled = sum(run.result.settled for run in runs)
    return {"schema": SCHEMA, "edition": edition, "spec_digest": digest, **lists, "settled": settled}


def _show(page: Page, run: _Linted, spec: str | None, units: str | None) -> None:
    findings, undecided, waived, settled = run.result
    for found in [*findings, *undecided]:
        page.gap()
        heading, *excerpt = str(_nearby(found).diagnostic).split("\n")
        page.line(heading, BAD if found.diagnostic.severity == "error" else WARNING)
        for line in excerpt:
            page.line(line)
        if found.example is not None:
            lead = "Instead" if found.diagnostic.code in ("cannot-fail", "never-matches") else "Example"
            page.line(f"  {lead}: {_command(found, {'--edition': run.edition, '--spec': spec, '--units': units})}")
    errors = sum(found.diagnostic.severity == "error" for found in findings)
    counts = f"{counted(errors, 'error')}, {counted(len(findings) - errors, 'warning')}, {len(waived)} waived."
    questions = f"{counted(settled, 'question')} settled, {len(undecided)} undecided"
    if run.digest is None:
        questions = "The rules do not compile, so nothing else was checked"
    elif undecided:
        questions += " and so not proved"
    page.gap()
    style = BAD if errors else WARNING if findings or undecided else GOOD
    page.line(f"{run.edition or 'Rule files'}: {counts} {questions}.", style)


def _command(found: Finding, options: dict[str, str | None]) -> str:
    """On one line however long, so that it can be pasted."""
    facts = [f"{name}={shlex.quote(value)}" for name, value in (found.example or {}).items()]
    flags = [f"{flag} {shlex.quote(value)}" for flag, value in options.items() if value]
    return " ".join(["waler eval", shlex.quote(found.evaluate), *facts, *flags])
