"""`waler report`: a job's calculation package, as a file."""

import click

from waler.apps.cli import options, status
from waler.apps.cli.inputs import chosen_plan
from waler.apps.cli.outputs import document_format, verify_apart, write_document
from waler.apps.cli.terminal import say
from waler.base.disk import verify_writable
from waler.documents.calculation.document import calculation_package
from waler.documents.calculation.summary import stamp
from waler.documents.drawings import drawings_for
from waler.documents.render.formats import FORMATS
from waler.evaluate.facts.job import open_job
from waler.evaluate.facts.values import read_assignments
from waler.evaluate.jobs import check_job


@click.command()
@click.argument("job")
@options.overrides_argument
@click.option("--output", "-o", required=True, metavar="FILE", help="The file to write: .pdf, .html or .md.")
@click.option("--commentary", is_flag=True, help="Add the commentary of each section used.")
@options.only_option
@options.edition_option
@options.spec_option
@options.units_option
def report(
    job: str,
    overrides: tuple[str, ...],
    output: str,
    commentary: bool,
    only: tuple[str, ...],
    edition: str | None,
    spec: str | None,
    units: str | None,
) -> None:
    """Write a job's calculation package, for an engineer to sign.

    The file is written whatever the verdict, and the exit status is that of `waler check`.
    """
    ending = document_format(output, FORMATS)
    raw = open_job(job)
    verify_apart(output, job=job)
    verify_writable(output)
    result = check_job(chosen_plan(edition, spec, raw), raw, read_assignments(overrides), only, units)
    write_document(output, calculation_package(result, commentary=commentary, drawings=drawings_for), ending)
    say(f"{stamp(result).text}: wrote {output}")
    raise click.exceptions.Exit(status.OF_VERDICT[result.verdict])
