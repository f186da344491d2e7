"""`waler new`: a file to fill in."""

import os
import sys

import click

from waler.base.errors import InputError
from waler.base.files import write_atomically
from waler.browse.templates import job_text
from waler.cli import options
from waler.cli.inputs import chosen_plan
from waler.cli.terminal import say


@click.command()
@click.argument("kind", default="", metavar="KIND")
@click.option("--output", "-o", metavar="FILE", help="Write this new file instead of printing.")
@options.edition_option
@options.spec_option
@options.units_option
def new(kind: str, output: str | None, edition: str | None, spec: str | None, units: str | None) -> None:
    """Start a job to fill in.

    Without KIND, it names the kinds that the edition has.
    """
    text = job_text(chosen_plan(edition, spec), kind, units)
    if output is None:
        _print_file(text)
        return
    if os.path.lexists(output):
        raise InputError(f"{output}: already exists, and is left as it is. Name a new file.")
    if output.lower().endswith(".json"):
        raise InputError(f"{output}: the job is written in TOML. Name a file that ends in .toml.")
    write_atomically(output, text.encode())
    say(f"Wrote {output}. Fill it in, then run `waler check` on it.")


def _print_file(text: str) -> None:
    """Redirected, the text is a file, and has to keep its characters whatever the console's encoding."""
    if sys.stdout.isatty():
        say(text.rstrip("\n"))
    else:
        click.echo(text.encode(), nl=False)
