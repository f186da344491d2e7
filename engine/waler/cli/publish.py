"""`waler publish`: an edition as a two-column document."""

import click

from waler.base.files import replacing
from waler.cli import options
from waler.cli.inputs import chosen_plan
from waler.cli.outputs import document_format
from waler.cli.terminal import say
from waler.loading import load_plan
from waler.publish.edition import edition_document
from waler.render.formats import render


@click.command()
@click.option("--output", "-o", required=True, metavar="FILE", help="The file to write, ending in .pdf or .html.")
@click.option("--against", metavar="EDITION", help="Mark the technical changes from this edition with margin bars.")
@options.edition_option
@options.spec_option
def publish(output: str, against: str | None, edition: str | None, spec: str | None) -> None:
    """Write an edition as a document, with commentary beside each provision."""
    ending = document_format(output, ("pdf", "html"))
    with replacing(output) as scratch:
        scratch.touch()  # a folder that cannot be written to is reported before the work, not after
        plan = chosen_plan(edition, spec)
        document = edition_document(plan, None if against is None else load_plan(against, spec))
        scratch.write_bytes(render(document, ending))
    say(f"Wrote {output}.")
