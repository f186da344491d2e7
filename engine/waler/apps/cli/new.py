"""`waler new`: a job to fill in, or a proposal to write."""

import os
import shlex
import sys
from pathlib import Path

import click

from waler.apps.cli import options
from waler.apps.cli.inputs import chosen_plan
from waler.apps.cli.outputs import table_format
from waler.apps.cli.terminal import say
from waler.base.disk import write_atomically
from waler.base.errors import InputError
from waler.base.extras import require_extra
from waler.committee.proposals.starting import FEATURES, proposal_files, verify_new_name, write_folder
from waler.evaluate.reference.templates import job_text
from waler.language.loading import DEFAULT_EDITION, load_plan
from waler.language.plan.plan import Plan
from waler.language.plan.sources import read_sources


@click.command()
@click.argument("kind", default="", metavar="KIND")
@click.argument("name", required=False)
@click.option("--from", "base", metavar="EDITION", help="The edition that a proposal changes.")
@click.option("--output", "-o", metavar="PATH", help="The new file for a job, or the new folder for a proposal.")
@options.edition_option
@options.spec_option
@options.units_option
def new(
    kind: str,
    name: str | None,
    base: str | None,
    output: str | None,
    edition: str | None,
    spec: str | None,
    units: str | None,
) -> None:
    """Start a job or a schedule to fill in, or a proposal.

    Without KIND, it names the kinds that the edition has. `waler new edition NAME --from EDITION` starts a
    proposal in ./NAME, or with --spec DIR in DIR/NAME. `waler new schedule [KIND]` starts a table for `waler batch`.
    """
    if kind == "edition":
        if name is None or edition is not None or units is not None or (spec is not None and output is not None):
            raise click.UsageError("Write: waler new edition NAME --from EDITION, with --spec DIR or --output DIR.")
        _new_edition(name, DEFAULT_EDITION if base is None else base, spec, output)
        return
    if kind == "schedule" and base is None:
        _new_schedule(chosen_plan(edition, spec), name, units, output)
        return
    if name is not None or base is not None:
        raise click.UsageError("NAME and --from belong to `waler new edition`. To name a job's file, use --output.")
    text = job_text(chosen_plan(edition, spec), kind, units)
    if output is None:
        _print_file(text)
        return
    _verify_new(output)
    if output.lower().endswith(".json"):
        raise InputError(f"{output}: the job is written in TOML. Name a file that ends in .toml.")
    write_atomically(output, text.encode())
    say(f"Wrote {output}. Fill it in, then run `waler check` on it.")


def _verify_new(output: str) -> None:
    if os.path.lexists(output):
        raise InputError(f"{output}: already exists, and is left as it is. Name a new file.")


def _new_schedule(plan: Plan, kind: str | None, units: str | None, output: str | None) -> None:
    require_extra("tables", "polars")
    from waler.schedules.template import template_headers
    from waler.schedules.writing import header_line, write_table

    headers = template_headers(plan, kind, units)
    if output is None:
        _print_file(header_line(headers))
        return
    _verify_new(output)
    write_table(output, table_format(output), headers, [])
    say(f"Wrote {output}. Add a row for each element, then run `waler batch` on it.")


def _new_edition(name: str, base: str, spec: str | None, output: str | None) -> None:
    from waler.language.compile.catalog import Catalog  # slow to import, and a job does not need it

    verify_new_name(name, Catalog(read_sources(spec)).folders)
    files = proposal_files(name, load_plan(base, spec))
    folder = Path(spec or "", name) if output is None else Path(output)
    write_folder(folder, files)
    own, features = _typed(Path(spec) if spec else folder), _typed(folder / FEATURES)
    say("\n".join(f"Wrote {folder / file}" for file in files))
    say(
        "Write the amendment and its scenarios, then run:\n"
        f"  waler fmt {_typed(folder)}\n"
        f"  waler lint --spec {own} --edition {name}\n"
        f"  waler test {features} --spec {own} --edition {name} --coverage\n"
        f"  waler diff {base} {name} --spec {own}"
    )


def _typed(path: Path) -> str:
    text = path.as_posix()
    return shlex.quote(f"./{text}" if text.startswith("-") else text)


def _print_file(text: str) -> None:
    """Redirected, the text is a file, and has to keep its characters whatever the console's encoding."""
    if sys.stdout.isatty():
        say(text.rstrip("\n"))
    else:
        click.echo(text.encode(), nl=False)
