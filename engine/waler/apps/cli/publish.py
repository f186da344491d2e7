"""`waler publish`: an edition as a two-column document."""

import click

from waler.apps.cli import options
from waler.apps.cli.inputs import chosen_plan
from waler.apps.cli.outputs import document_format, write_document
from waler.apps.cli.terminal import say
from waler.base.disk import verify_writable
from waler.documents.publish.edition import edition_document
from waler.language.loading import load_plan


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
