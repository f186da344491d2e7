"""`waler publish`: an edition as a two-column document."""

import click

from waler.base.files import verify_writable
from waler.cli import options
from waler.cli.inputs import chosen_plan
from waler.cli.outputs import document_format, write_document
from waler.cli.terminal import say
from waler.loading import load_plan
from waler.publish.edition import edition_document


@click.command()
@click.option("--output", "-o", required=True, metavar="FILE", help="The file to write, ending in .pdf or .html.")
@click.option("--against", metavar="EDITION", help="Mark the technical changes from this edition with margin bars.")
@options.edition_option
@options.spec_option
def publish(output: str, against: str | None, edition: str | None, spec: str | None) -> None:
    """Write an edition as a document, with commentary beside each provision."""
    ending = document_format(output, ("pdf", "html"))
    verify_writable(output)
    plan = chosen_plan(edition, spec)
    write_document(output, edition_document(plan, None if against is None else load_plan(against, spec)), ending)
    say(f"Wrote {output}.")
